import { applyAria } from '../../a11y/aria.js';
import { $addStyles, $byId } from '../../element/hooks.js';
import { entryOf, type Entry } from '../../list/entries.js';
import { hasModifier } from '../../list/keys.js';
import { Listbox } from '../../list/listbox.js';
import { Typeahead } from '../../list/typeahead.js';
import { formatterFor } from './format.js';
import { inUtc, localTime, minutesOf, readIso, timeFrom } from './iso.js';
import type { ClockHost } from './props.js';
import styles from './time-list.css';

export interface TimeListOptions {
  /** The id of the `role="listbox"` element that the host renders around `rows`. */
  id: string;
  isShown(): boolean;
  times(): string[];
  /** Makes the test of whether a time can be chosen. */
  test(): (time: string) => boolean;
  chosen(): readonly string[];
  choose(time: string): void;
  /** What has the focus while the keys work the list. The default is the list itself. */
  pointer?(): HTMLElement | null;
}

/** The times from one to another, which may be on the next day, an interval apart. */
export function timesBetween(host: ClockHost, [from, to]: readonly [string, string]): string[] {
  const [first, last] = [minutesOf(from || '00:00'), minutesOf(to || '23:59')];
  const step = host.interval >= 1 ? Math.round(host.interval) : 30;
  const length = Math.floor(((last - first + 1440) % 1440) / step) + 1;
  return Array.from({ length }, (_, at) => timeFrom((first + at * step) % 1440));
}

export const nearestTime = (times: readonly string[], wanted: string): string | undefined => {
  const distance = (time: string): number => Math.abs(minutesOf(time) - minutesOf(wanted));
  return times.toSorted((one, other) => distance(one) - distance(other))[0];
};

/** A listbox of times. Its rows are plain elements in the host's shadow root. */
export class TimeList {
  /** What the host puts in the list. */
  readonly rows = document.createElement('div');

  readonly #host: ClockHost;
  readonly #options: TimeListOptions;
  readonly #listbox: Listbox;
  readonly #typeahead = new Typeahead<Entry>(({ label }) => label.replace(/^0/, ''));
  #entries: [basis: string, all: Entry[]] = ['', []];

  constructor(host: ClockHost, options: TimeListOptions) {
    this.#host = host;
    this.#options = options;
    host[$addStyles](styles);
    const all = (): Entry[] => this.#entries[1];
    this.#listbox = new Listbox(host, {
      entries: {
        get all() {
          return all();
        },
      },
      list: () => this.#list,
      pointer: () => options.pointer?.() ?? this.#list,
      choose: ({ value }) => options.choose(value),
      filters: () => false,
      manual: true,
      showing: (entries) => this.#paint(entries),
    });
  }

  get #list(): HTMLElement | null {
    return this.#options.isShown() ? this.#host[$byId](this.#options.id) : null;
  }

  /** Call in each render. A chosen time that lies between the others is listed too. */
  update(): void {
    const { times, chosen, test } = this.#options;
    const format = formatterFor(this.#host, 'time');
    const listed = times();
    for (const time of chosen().filter((each) => each && !listed.includes(each))) {
      const after = listed.findIndex((each) => each > time);
      listed.splice(after < 0 ? listed.length : after, 0, time);
    }
    const allowed = listed.map(test());
    const basis = String([listed, allowed, format.format(inUtc('21:00'))]);
    if (basis === this.#entries[0]) return;
    // The rows stay, so that the list keeps its place when other times become unavailable.
    const before = new Map(this.#entries[1].map(({ value, element }) => [value, element]));
    const entries = listed.map((value, at) => {
      const row = before.get(value) ?? document.createElement('div');
      row.textContent = format.format(inUtc(value));
      return { ...entryOf(row), value, disabled: !allowed[at] };
    });
    this.#entries = [basis, entries];
  }

  #paint(shown: readonly Entry[]): void {
    const { rows } = this;
    const all = this.#entries[1];
    const [chosen, from] = [this.#options.chosen(), all.indexOf(shown[0]!)];
    shown.forEach((entry, at) => {
      const { element, value } = entry;
      const isChosen = chosen.includes(value);
      element.className = entry === this.#listbox.active ? 'time active' : 'time';
      applyAria(element, {
        id: `${this.#options.id}-${value.replace(':', '')}`,
        part: isChosen ? 'time selected' : 'time',
        role: 'option',
        'aria-selected': isChosen,
        'aria-disabled': entry.disabled || null,
        'aria-posinset': from + at + 1,
        'aria-setsize': all.length,
      });
    });
    const elements = shown.map(({ element }) => element);
    if (elements.length !== rows.childElementCount || elements.some((each, at) => each !== rows.children[at]))
      rows.replaceChildren(...elements);
  }

  /** The row of the value, or else the one nearest to `open-to` or to the present. */
  get #start(): Entry | undefined {
    const { enabled } = this.#listbox;
    const wanted = this.#options.chosen().find(Boolean) || readIso(this.#host.openTo, 'time') || localTime();
    const time = nearestTime(
      enabled.map(({ value }) => value),
      wanted,
    );
    return enabled.find(({ value }) => value === time);
  }

  /** Scrolls that row to the middle. With `activates`, Enter would then choose it. */
  reveal(activates: boolean): void {
    const [list, start] = [this.#list, this.#start];
    this.#listbox.moveTo(start);
    if (list && start) {
      const [box, row] = [list.getBoundingClientRect(), start.element.getBoundingClientRect()];
      list.scrollTop += row.top - box.top - (box.height - row.height) / 2;
    }
    if (!activates) this.deactivate();
  }

  deactivate(): void {
    this.#listbox.active = undefined;
    this.#listbox.paint();
  }

  /** With `isTyped`, letters, Space, Home and End belong to a text box. */
  handleKey(event: KeyboardEvent, isTyped = false): void {
    const listbox = this.#listbox;
    if (!listbox.active && /^Arrow(Down|Up)$/.test(event.key)) {
      event.preventDefault();
      return listbox.moveTo(this.#start);
    }
    if (!isTyped) listbox.moveTo(this.#typeahead.itemForKey(event, listbox.enabled, listbox.active));
    if (!isTyped && event.key === ' ' && !event.defaultPrevented && !hasModifier(event)) listbox.press(event);
    listbox.handleKey(event, !isTyped);
  }
}
