import type { ReactiveController } from 'lit';
import { isComposing } from '../dom/composing.js';
import { afterDispatch, swallow } from '../dom/events.js';
import type { FluxElement } from '../element/element.js';
import type { Entries, Entry } from './entries.js';
import { $show } from './hooks.js';
import { hasModifier, itemForKey } from './keys.js';
import { RowElement } from './row.js';
import { likeliest, search } from './search.js';
import { answersAmong, ServerSearch } from './server-search.js';
import { Viewport } from './viewport.js';

export interface ListboxOptions {
  entries: Pick<Entries, 'all'>;
  /** The element around the rows, while they show. */
  list(): HTMLElement | null | undefined;
  /** What scrolls, if that is not the list. */
  scroller?(): HTMLElement | undefined;
  /** The focused element, which tells assistive technology of the active row. */
  pointer(): HTMLElement | null | undefined;
  choose(entry: Entry): void;
  /** The chosen entries. Without it, the active row counts as selected. */
  chosen?(): readonly Entry[];
  /** Whether the query hides entries. */
  filters(): boolean;
  /** Rows after the matches, whatever the query. */
  extras?(): Entry[];
  /** No row is active until the user moves to one. */
  manual?: boolean;
  /** Runs with the entries that are about to be on show. */
  showing?(entries: readonly Entry[]): void;
}

const rowOf = (entry?: Entry): HTMLElement | undefined => entry?.row ?? entry?.element;

/** What a search has found, and in their places the entries that no query hides. */
function withUnfiltered(found: readonly Entry[], all: readonly Entry[]): readonly Entry[] {
  const stays = ({ element }: Entry): boolean => (element as { filterable?: boolean }).filterable === false;
  if (found === all || !all.some(stays)) return found;
  const hits = new Set(found);
  return all.filter((entry) => hits.has(entry) || stays(entry));
}

/** A list that is filtered by a query and worked from a control that keeps the focus. */
export class Listbox implements ReactiveController {
  active?: Entry;

  readonly #host: FluxElement;
  readonly #options: ListboxOptions;
  readonly #viewport = new Viewport(
    () => this.paint(),
    (index) => rowOf(this.#matches[index]),
  );
  readonly #server = new ServerSearch();
  #query = '';
  #matches: readonly Entry[] = [];
  #enabled: readonly Entry[] = [];
  #basis: unknown[] = [];
  #shown = new Map<unknown, Entry>();
  /** Whether the user has put the active row where it is. */
  #moved = false;
  #mustReveal = false;

  constructor(host: FluxElement, options: ListboxOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
    host.addEventListener('click', (event) => this.#onClick(event), true);
    host.addEventListener('pointermove', (event) => {
      const entry = this.#entryAt(event);
      // Rows that scroll under a still pointer do not take over from the keys.
      if (entry && !entry.disabled && entry !== this.active && (event.movementX || event.movementY))
        this.moveTo(entry, false);
    });
  }

  get query(): string {
    return this.#query;
  }

  set query(query: string) {
    if (query !== this.#query && !this.#options.filters()) this.#server.ask(this.#options.entries.all);
    this.#query = query;
  }

  /** The entries that the query leaves, in order. */
  get matches(): readonly Entry[] {
    const { entries, filters, extras, chosen, manual } = this.#options;
    const { query } = this;
    const added = extras?.() ?? [];
    const state = this.#server.state(this.#host, entries.all);
    const basis = [query, entries.all, filters(), added.length, state];
    if (basis.every((each, at) => each === this.#basis[at])) return this.#matches;

    const afresh = query !== this.#basis[0];
    const all = entries.all.filter((entry) => !entry.hidden);
    const found = filters() ? withUnfiltered(search(all, query, !added.length), all) : all;
    const enabled = found.filter((entry) => !entry.disabled);
    this.#basis = basis;
    this.#matches = [...found, ...added];
    this.#enabled = [...enabled, ...added.filter((entry) => !entry.disabled)];
    this.#viewport.resize(this.#matches.length, afresh);

    const { active } = this;
    if (afresh) this.#moved = false;
    const same = this.#moved ? this.#enabled.filter((entry) => entry.value === active?.value) : [];
    this.active = same.find((entry) => entry.element === active?.element) ?? same[0];
    if (!this.active) {
      const picked = query ? [] : (chosen?.() ?? []);
      const likely = answersAmong(enabled, query, state);
      const first = picked.find((entry) => enabled.includes(entry)) ?? likeliest(likely, filters() ? query : '');
      this.active = manual || state === 'waiting' ? undefined : (first ?? this.#enabled[enabled.length]);
      this.#mustReveal ||= afresh || !!query;
    }
    return this.#matches;
  }

  /** The entries that can be moved to. */
  get enabled(): readonly Entry[] {
    return this.matches && this.#enabled;
  }

  /** Forgets where the user was, for the next opening. */
  restart(): void {
    this.#basis = [];
    this.#host.requestUpdate();
  }

  moveTo(entry: Entry | undefined, reveal = true): void {
    if (!entry) return;
    this.active = entry;
    this.#moved = true;
    this.#mustReveal = reveal;
    this.paint();
  }

  /** Moves for an arrow or page key, and presses the active row for Enter. `ends` lets Home and End move. */
  handleKey(event: KeyboardEvent, ends = false): void {
    if (event.defaultPrevented || isComposing(event) || hasModifier(event)) return;
    const { enabled, active } = this;
    const page = +(event.key === 'PageDown') - +(event.key === 'PageUp');
    if (event.key === 'Enter') this.press(event);
    else if (page) {
      event.preventDefault();
      this.moveTo(enabled[Math.max(enabled.indexOf(active!) + page * 10, 0)] ?? enabled.at(-1));
    } else this.moveTo(itemForKey(event, enabled, active, { axis: 'vertical', ends }));
  }

  /** Clicks the active row, so that the page's listeners hear a key as they hear the pointer. */
  press(key: Event): void {
    if (!this.active) return;
    key.preventDefault();
    this.moveTo(this.active);
    rowOf(this.active)!.click();
  }

  #entryAt(event: Event): Entry | undefined {
    return this.#shown.get(event.composedPath().find((each) => this.#shown.has(each)));
  }

  #onClick(event: Event): void {
    const entry = this.#entryAt(event);
    if (entry?.disabled) swallow(event);
    else if (entry) afterDispatch(event, () => this.#options.choose(entry));
  }

  hostUpdated(): void {
    this.paint();
  }

  paint(): void {
    const options = this.#options;
    const viewport = this.#viewport;
    const list = options.list();
    if (!list && !this.#shown.size) return;

    const matches = list ? this.matches : [];
    const { active } = this;
    const at = matches.indexOf(active!);
    if (this.#mustReveal && at >= 0) viewport.include(at);
    const entries = matches.slice(viewport.from, viewport.to);
    options.showing?.(entries);

    const chosen = new Set(options.chosen?.() ?? [active]);
    const before = this.#shown;
    const shown = (this.#shown = new Map(entries.map((entry) => [rowOf(entry), entry])));
    for (const row of before.keys()) if (row instanceof RowElement && !shown.has(row)) row[$show]();
    entries.forEach((entry, index) => {
      const row = rowOf(entry);
      if (row instanceof RowElement)
        row[$show]([viewport.from + index + 1, matches.length, entry === active, chosen.has(entry), entry.disabled]);
    });

    const pointer = options.pointer();
    if (pointer) pointer.ariaActiveDescendantElement = shown.has(rowOf(active)) ? rowOf(active)! : null;
    if (!list) return;
    viewport.attach(list, options.scroller?.() ?? list);
    // A list that has not been scrolled is not measured.
    if (this.#mustReveal && (at > 0 || before.size)) this.#mustReveal = !viewport.reveal(at);
  }
}
