/* The table of one month's days. */
import type { CalendarDate } from '@internationalized/date';
import { html, nothing, type TemplateResult } from 'lit';
import { memoize } from '../../dom/memoize.js';
import { $isDisabled } from '../../element/hooks.js';
import { localeOf } from '../../i18n/translate.js';
import { isoOf } from './calendar-system.js';
import { formatter, formatterFor } from './format.js';
import { $mode } from './hooks.js';
import { dayFrom, dayLength, dayOf, daysBetween, inUtc, localDay, partsOf, weekdayOf } from './iso.js';
import type { MonthView } from './month-view.js';
import { startDayOf } from './props.js';
import type { DayMark, DayMarks } from './public-types.js';

export const unitName = memoize((locale: string, unit: 'month' | 'year' | 'weekOfYear') =>
  new Intl.DisplayNames(locale, { type: 'dateTimeField' }).of(unit)!,
);

const numeralsOf = memoize((locale: string) => {
  const format = new Intl.NumberFormat(locale);
  return Array.from({ length: 54 }, (_, number) => format.format(number));
});

/** From Sunday. A column has room for two letters, where those tell the days apart, and else for the narrow name. */
const weekdaysOf = memoize((locale: string) => {
  const names = (weekday: 'long' | 'short' | 'narrow'): string[] =>
    Array.from({ length: 7 }, (_, day) => formatter(locale, { weekday }).format((day + 3) * dayLength));
  const pairs = names('short').map((name) => /^[\p{sc=Latn}\p{sc=Cyrl}\p{sc=Grek}]{2}/u.exec(name)?.[0] ?? '');
  return { long: names('long'), brief: new Set(pairs).size === 7 ? pairs : names('narrow') };
});

/** A week has the number of its Thursday. */
function weekNumber(week: string[]): number {
  const thursday = week.find((day) => weekdayOf(day) === 4)!;
  return Math.floor(daysBetween(`${thursday.slice(0, 4)}-01-01`, thursday) / 7) + 1;
}

function markOf(marks: DayMarks | undefined, day: string): Exclude<DayMark, boolean | string | number | null> {
  const mark = typeof marks === 'function' ? marks(day) : marks?.[day];
  if (mark == null || mark === false || mark === '') return undefined;
  return typeof mark === 'object' ? mark : { text: mark === true ? '' : String(mark) };
}

export function renderGrid(view: MonthView, month: CalendarDate, name: string): TemplateResult {
  const { host, model, anchor, preview, isInteractive, canPick } = view;
  const { marks } = host;
  const [locale, startDay, today] = [localeOf(host), startDayOf(host), localDay()];
  const [numerals, weekdays, spoken] = [numeralsOf(locale), weekdaysOf(locale), formatterFor(host, 'date', 'spoken')];
  const first = isoOf(month);
  const firstInstant = inUtc(first);
  const [year, monthNumber, dayNumber] = partsOf(first);
  const lengthOf = (date: CalendarDate): number => date.calendar.getDaysInMonth(date);
  const [length, lengthBefore] = [lengthOf(month), lengthOf(month.subtract({ months: 1 }))];
  const lead = (weekdayOf(first) - startDay + 7) % 7;
  const showsOutside = model.months() === 1;

  const chosen = anchor ? [anchor] : model.days();
  const ends = anchor ? [anchor, preview && canPick(preview) ? preview : anchor].sort() : chosen;
  const [start = '', end = ''] = host[$mode] === 'range' ? ends : [];

  /** `offset` is from the first of the month. */
  function renderDay(day: string, offset: number): TemplateResult {
    const isOutside = offset < 0 || offset >= length;
    if ((isOutside && !showsOutside) || !dayOf(day)) return html`<td></td>`;
    const numeral = numerals[(offset < 0 ? offset + lengthBefore : offset % length) + 1];
    const mark = markOf(marks, day);
    const states = {
      selected: chosen.includes(day),
      'in-range': !!start && start <= day && day <= end,
      today: day === today,
      unavailable: !canPick(day),
      outside: isOutside,
      start: day === start,
      end: day === end,
    };
    const parts = (Object.keys(states) as (keyof typeof states)[]).filter((state) => states[state]).join(' ');
    const markWords = mark?.label ?? mark?.text;
    const label = spoken.format(firstInstant + offset * dayLength) + (markWords ? `, ${markWords}` : '');
    const isSelected = states.selected || (states['in-range'] && !anchor);
    return html`<td
      class=${parts}
      data-date=${day}
      tabindex=${isInteractive ? (day === view.focused ? 0 : -1) : nothing}
      role=${host.static ? nothing : 'gridcell'}
      aria-label=${mark?.text ? nothing : label}
      aria-selected=${host.static ? nothing : isSelected}
      aria-disabled=${states.unavailable || nothing}
      aria-current=${states.today ? 'date' : nothing}
    ><div class="day" part="day ${parts} ${mark?.part}" aria-hidden=${!!mark?.text || nothing}>${numeral}${
      mark ? html`<span class=${mark.text ? 'mark' : 'dot'} part="mark ${mark.part}">${mark.text}</span>` : nothing
    }</div>${mark?.text ? html`<span class="status">${label}</span>` : nothing}</td>`;
  }

  function renderWeek(_: unknown, row: number): TemplateResult {
    const offset = row * 7 - lead;
    const week = Array.from({ length: 7 }, (_, column) => dayFrom(year, monthNumber, dayNumber + offset + column));
    return html`<tr>
      ${host.weekNumbers ? html`<th scope="row" part="week-number">${numerals[weekNumber(week)]}</th>` : nothing}
      ${week.map((day, column) => renderDay(day, offset + column))}
    </tr>`;
  }

  const columns = Array.from({ length: 7 }, (_, column) => (startDay + column) % 7);
  const heading = (brief: string, long: string): TemplateResult =>
    html`<th scope="col" part="weekday"><span aria-hidden="true">${brief}</span><span class="status">${long}</span></th>`;
  return html`<table
    role=${host.static ? nothing : 'grid'}
    aria-label=${name}
    aria-multiselectable=${(!host.static && host[$mode] !== 'single') || nothing}
    aria-disabled=${host[$isDisabled] || nothing}
  >
    <thead>
      <tr>
        ${host.weekNumbers ? heading('#', unitName(locale, 'weekOfYear')) : nothing}
        ${columns.map((day) => heading(weekdays.brief[day]!, weekdays.long[day]!))}
      </tr>
    </thead>
    <tbody>${Array.from({ length: host.fixedWeeks ? 6 : Math.ceil((lead + length) / 7) }, renderWeek)}</tbody>
  </table>`;
}
