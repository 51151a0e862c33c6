/* What a `MonthView` draws around its grids. */
import type { CalendarDate } from '@internationalized/date';
import { html, nothing, svg, type TemplateResult } from 'lit';
import { memoize } from '../../dom/memoize.js';
import { $isDisabled } from '../../element/hooks.js';
import * as strings from '../../i18n/en.js';
import { localeOf, translate } from '../../i18n/translate.js';
import { dateIn, isoOf } from './calendar-system.js';
import { formatter, nearbyName, type Localized } from './format.js';
import { $rules } from './hooks.js';
import { dayOf, inUtc, localDay } from './iso.js';
import { renderGrid, unitName } from './month-grid.js';
import type { MonthView } from './month-view.js';
import { withinLimits } from './props.js';

/** Drawn in place, so that the first opening does not wait for an icon's file. */
const drawings = {
  previous: svg`<path d="m10 3.5-4.5 4.5 4.5 4.5" />`,
  next: svg`<path d="m6 3.5 4.5 4.5-4.5 4.5" />`,
  today: svg`<rect x="2.5" y="3.5" width="11" height="10" rx="2" /><path d="M5.5 2v2m5-2v2M8 8.5v.5" />`,
};

const nameOf = (host: Localized, date: CalendarDate, options: Intl.DateTimeFormatOptions): string =>
  formatter(localeOf(host), options).format(inUtc(isoOf(date)));

export const monthName = (host: Localized, month: CalendarDate): string =>
  nameOf(host, month, { month: 'long', year: 'numeric' });

const yearFormatter = memoize((locale: string) => new Intl.NumberFormat(locale, { useGrouping: false }));

/** At a limit a button is only marked as disabled, so that it keeps the focus. */
function renderButton(
  view: MonthView,
  kind: keyof typeof drawings,
  name: string,
  isOn: boolean,
  press: () => void,
): unknown {
  if (view.host.navigation === false) return nothing;
  return html`<button
    class="navigation ${kind}"
    part="navigation"
    aria-label=${name}
    aria-disabled=${!isOn || nothing}
    ?disabled=${view.host[$isDisabled]}
    @click=${() => isOn && press()}
  ><svg class="directional" viewBox="0 0 16 16" aria-hidden="true">${drawings[kind]}</svg></button>`;
}

/** Without limits, the years run from 100 years ago to 20 years on. */
function renderLists(view: MonthView, month: CalendarDate): TemplateResult {
  const { host } = view;
  const { min, max } = host[$rules];
  const locale = localeOf(host);
  const [first, last, today] = [min, max, localDay()].map((day) =>
    day ? dateIn(month.calendar, dayOf(day)) : undefined,
  );
  const from = Math.min(first?.year ?? Math.min(today!.year, last?.year ?? Infinity) - 100, month.year);
  const to = Math.max(last?.year ?? Math.max(today!.year, from) + 20, month.year);
  const list = (unit: 'month' | 'year', options: TemplateResult[]): TemplateResult => {
    const onChange = ({ target }: Event): void =>
      view.turn((+(target as HTMLSelectElement).value - month[unit]) * (unit === 'year' ? 12 : 1));
    return html`<select aria-label=${unitName(locale, unit)} data-value=${month[unit]} ?disabled=${host[$isDisabled]} @change=${onChange}>
      ${options}
    </select>`;
  };
  const months = Array.from({ length: 12 }, (_, at) => {
    const start = month.set({ month: at + 1 });
    const isOut = (last && start.compare(last) > 0) || (first && start.add({ months: 1 }).compare(first) <= 0);
    return html`<option value=${at + 1} ?disabled=${isOut}>${nameOf(host, start, { month: 'short' })}</option>`;
  });
  const years = Array.from(
    { length: to - from + 1 },
    (_, at) => html`<option value=${from + at}>${yearFormatter(locale).format(from + at)}</option>`,
  );
  return html`${list('month', months)}${list('year', years)}`;
}

export function renderMonths(view: MonthView, above: unknown): TemplateResult {
  const { host, months } = view;
  const rules = host[$rules];
  const [first, last] = view.extent;
  const canGoBack = withinLimits(rules, '') < first;
  const canGoOn = withinLimits(rules, '9999-12-31') > last;
  const previous = renderButton(view, 'previous', translate(host, strings.previousMonth), canGoBack, () =>
    view.turn(-1),
  );
  const next = renderButton(view, 'next', translate(host, strings.nextMonth), canGoOn, () => view.turn(1));
  const today = host.withToday
    ? renderButton(view, 'today', nearbyName(localeOf(host), 0, 'day'), true, () => view.goToToday())
    : nothing;
  const hasLists = host.selectableHeader && host.navigation !== false;

  const renderMonth = (month: CalendarDate, at: number): TemplateResult => {
    const name = monthName(host, month);
    return html`<div class="month" part="month">
      <div class="header">
        <div class="side">${at ? nothing : previous}</div>
        <div class="heading" part="heading">${hasLists ? renderLists(view, month) : name}</div>
        <div class="side">${at < months.length - 1 ? nothing : [today, next]}</div>
      </div>
      ${renderGrid(view, month, name)}
    </div>`;
  };
  return html`<div class="calendar">
    ${above}
    <div class="months" @click=${view.onClick} @keydown=${view.onKeydown} @pointerover=${view.onPointerOver}>
      ${months.map(renderMonth)}
    </div>
    <div class="status" role="status">${view.status}</div>
  </div>`;
}
