import { endOfMonth, isSameMonth, startOfMonth, type CalendarDate, type DateDuration } from '@internationalized/date';
import type { ReactiveController, TemplateResult } from 'lit';
import { $addStyles, $isDisabled, $renderNow } from '../../element/hooks.js';
import { interceptInput } from '../../forms/native.js';
import * as strings from '../../i18n/en.js';
import { localeOf, translate } from '../../i18n/translate.js';
import { FocusKeeper } from '../../list/focus-keeper.js';
import { hasModifier, inlineStep } from '../../list/keys.js';
import { dateIn, isoOf, systemOf } from './calendar-system.js';
import { formatValue } from './format.js';
import { $mode, $rules, $store } from './hooks.js';
import { dayOf, localDay, weekdayOf } from './iso.js';
import box from './month-box.css';
import { monthName, renderMonths } from './month-templates.js';
import styles from './month-view.css';
import { openingDay, startDayOf, withinLimits, type MonthsHost } from './props.js';
import { isDayAllowed, isSpanAllowed } from './rules.js';
import { toggled } from './selection.js';

/** What a calendar shows and changes. */
export interface DayModel {
  /** The chosen days, or the ends of the range. */
  days(): readonly string[];
  pick(days: string[]): void;
  months(): number;
  /** Makes a further test of a day, beyond the host's rules. */
  test?(): ((day: string) => boolean) | undefined;
}

export type ViewHost = MonthsHost & { static?: boolean; navigation?: boolean };

interface Page {
  key: string;
  months: CalendarDate[];
  extent: [string, string];
}

const dayAt = (event: Event): string | undefined =>
  (event.target as Element).closest<HTMLElement>('[data-date]')?.dataset.date;

/** The months that are on show, the day that has the focus, and a range that has been begun. */
export class MonthView implements ReactiveController {
  /** The day that is the grid's tab stop. */
  focused!: string;
  /** The first end of a range whose other end is being chosen. */
  anchor?: string;
  /** Where that range would end now. */
  preview?: string;
  /** What a screen reader is told. */
  status = '';

  /** A day of the first month. */
  #shown!: string;
  #lastPage?: Page;
  #known: readonly string[] = [];

  constructor(
    readonly host: ViewHost,
    readonly model: DayModel,
  ) {
    host[$addStyles](box, styles);
    host.addController(this);
    // A change of the host's attributes can take away the day, the list or the button that has the focus.
    new FocusKeeper(
      host,
      () => [host.shadowRoot?.activeElement as HTMLElement | null].filter((each) => !!each),
      () => this.#tabStop,
    );
    this.#shown = this.focused = openingDay(host);
    this.#known = host[$store].selection.values.map((value) => dayOf(value));
  }

  /** Returns to where it opens. */
  restart(): void {
    const rules = this.host[$rules];
    this.#shown = this.focused = openingDay(this.host);
    // Of several months, none is wholly past `max` if an earlier one could show.
    const latest = rules.max && isoOf(this.#dateOf(dayOf(rules.max)).subtract({ months: this.model.months() - 1 }));
    if (latest && latest < this.#shown) this.#shown = withinLimits(rules, latest);
    this.#known = this.model.days();
    this.anchor = undefined;
    this.status = '';
  }

  #dateOf(day: string): CalendarDate {
    return dateIn(systemOf(localeOf(this.host)), day);
  }

  /** Each render and each turn asks several times. */
  get #page(): Page {
    const [locale, length] = [localeOf(this.host), this.model.months()];
    const key = `${locale} ${this.#shown} ${length}`;
    if (this.#lastPage?.key === key) return this.#lastPage;
    const first = startOfMonth(dateIn(systemOf(locale), this.#shown));
    const months = Array.from({ length }, (_, at) => first.add({ months: at }));
    return (this.#lastPage = { key, months, extent: [isoOf(first), isoOf(endOfMonth(months.at(-1)!))] });
  }

  /** The first day of each month on show. */
  get months(): CalendarDate[] {
    return this.#page.months;
  }

  /** The first and the last day of those months. */
  get extent(): [string, string] {
    return this.#page.extent;
  }

  get isInteractive(): boolean {
    return !this.host.static && !this.host[$isDisabled];
  }

  /** The test of whether a day can be picked now. One serves a whole grid. */
  get canPick(): (day: string) => boolean {
    const [{ anchor }, rules, isOpen] = [this, this.host[$rules], this.model.test?.()];
    return (day) =>
      isDayAllowed(rules, day) &&
      isOpen?.(day) !== false &&
      (!anchor || day === anchor || isSpanAllowed(rules, ...([anchor, day].sort() as [string, string])));
  }

  /** Tells the page which days are on show. */
  announceDays(): void {
    const [start, end] = this.extent;
    this.host.dispatchEvent(new CustomEvent('monthchange', { detail: { start, end } }));
  }

  #show(date: CalendarDate): void {
    if (isSameMonth(date, this.months[0]!)) return;
    this.#shown = isoOf(date);
    this.status = this.months.map((month) => monthName(this.host, month)).join(', ');
    // A listener may set `marks`, which it could not do in the middle of a render.
    queueMicrotask(() => this.announceDays());
  }

  /** Makes a day the tab stop, and turns as few months as bring it into view. */
  #reveal(day: string): void {
    const [first, last] = this.extent;
    if (day < first) this.#show(this.#dateOf(day));
    else if (day > last) this.#show(this.#dateOf(day).subtract({ months: this.model.months() - 1 }));
    this.focused = day;
  }

  /** Turns by a number of months. The tab stop keeps its day of the month, where there is one. */
  turn(months: number): void {
    const rules = this.host[$rules];
    const target = withinLimits(rules, isoOf(this.#dateOf(this.focused).add({ months })));
    this.#show(this.months[0]!.add({ months }));
    this.#reveal(target);
    this.host.requestUpdate();
  }

  goToToday(): void {
    const today = localDay();
    const [first, last] = this.extent;
    if (today < first || today > last) {
      this.focused = withinLimits(this.host[$rules], today);
      this.#show(this.#dateOf(this.focused));
    } else if (this.isInteractive) this.#choose((this.focused = today));
    this.host.requestUpdate();
  }

  get #tabStop(): HTMLElement | null {
    return this.host.shadowRoot!.querySelector('td[tabindex="0"]');
  }

  focus(): void {
    this.#tabStop?.focus();
  }

  #moveTo(day: string): void {
    const [first, last] = this.extent;
    if (this.host.navigation === false && (day < first || day > last)) return;
    this.#reveal((this.preview = day));
    this.host[$renderNow]();
    this.focus();
  }

  #pick(days: string[]): void {
    this.anchor = undefined;
    this.#known = days;
    this.model.pick(days);
  }

  #choose(day: string): void {
    const { host, anchor } = this;
    const spoken = (each: string): string => formatValue(host, each, 'date', 'spoken');
    if (!this.canPick(day)) return;
    host.requestUpdate();
    if (host[$mode] !== 'range') return this.#pick(host[$mode] === 'single' ? [day] : toggled(this.model.days(), day));
    if (!anchor) {
      this.anchor = this.preview = day;
      this.status = translate(host, strings.rangeStarted, { start: spoken(day) });
    } else if (day !== anchor || this.canEndRange) {
      const [start, end] = [anchor, day].sort() as [string, string];
      this.status = translate(host, strings.rangeChosen, { start: spoken(start), end: spoken(end) });
      this.#pick([start, end]);
    } else this.anchor = undefined;
  }

  /** Whether the day that begins a range could be all of it. */
  get canEndRange(): boolean {
    return (this.host.minRange ?? 1) <= 1;
  }

  /** Makes a range that has only been begun one day long, or drops it if that is too short. */
  endRange(): void {
    if (this.anchor) this.#choose(this.anchor);
  }

  readonly onClick = (event: Event): void => {
    const day = dayAt(event);
    if (!day || !this.isInteractive || !this.canPick(day)) return;
    this.#moveTo(day);
    this.#choose(day);
  };

  readonly onPointerOver = (event: Event): void => {
    if (!this.anchor) return;
    this.preview = dayAt(event) ?? this.preview;
    this.host.requestUpdate();
  };

  #stepFor(event: KeyboardEvent, day: string): DateDuration | undefined {
    const page = event.shiftKey ? 'years' : 'months';
    const column = (weekdayOf(day) - startDayOf(this.host) + 7) % 7;
    const steps: Record<string, DateDuration> = {
      ArrowUp: { weeks: -1 },
      ArrowDown: { weeks: 1 },
      Home: { days: -column },
      End: { days: 6 - column },
      PageUp: { [page]: -1 },
      PageDown: { [page]: 1 },
    };
    const days = inlineStep(event, this.host);
    return days ? { days } : steps[event.key];
  }

  readonly onKeydown = (event: KeyboardEvent): void => {
    const day = dayAt(event);
    if (!day || !this.isInteractive || hasModifier(event) || event.defaultPrevented) return;
    const step = this.#stepFor(event, day);
    if (step) this.#moveTo(withinLimits(this.host[$rules], isoOf(this.#dateOf(day).add(step))));
    else if (event.key === 'Enter' || event.key === ' ') this.#choose(day);
    else if (event.key === 'Escape' && this.anchor) {
      this.anchor = undefined;
      this.host.requestUpdate();
    } else return;
    event.preventDefault();
  };

  render(above?: unknown): TemplateResult {
    if (this.host[$mode] !== 'range') this.anchor = undefined;
    // A day that was typed, or set by a script, comes into view. That is not announced.
    const { status } = this;
    const days = this.model.days();
    const fresh = days.find((day) => day && !this.#known.includes(day));
    const isSwapped = !days.some((day) => day && this.#known.includes(day));
    this.#known = days;
    if (fresh) {
      this.anchor = undefined;
      const [first, last] = this.extent;
      if (isSwapped && (fresh < first || fresh > last)) this.#show(this.#dateOf(fresh));
    }
    this.#reveal(fresh ?? this.focused);
    this.status = status;
    return renderMonths(this, above);
  }

  hostUpdated(): void {
    if (!this.host.selectableHeader) return;
    for (const select of this.host.shadowRoot!.querySelectorAll('select')) {
      select.value = select.dataset.value!;
      // Turning the months is no edit of the value.
      interceptInput(select, (event) => event.stopImmediatePropagation());
    }
  }
}
