/* The attributes that several of the date and time controls have. */
import { normalize } from '../../dom/normalize.js';
import { attribute, flag, isOn, keyword, number } from '../../element/attributes.js';
import { data } from '../../element/data.js';
import type { ElementClass, Mixed } from '../../element/mixin.js';
import { localeOf } from '../../i18n/translate.js';
import { firstWeekday } from './format.js';
import { $mode, $rules, $store } from './hooks.js';
import { dayOf, localDay, readIso } from './iso.js';
import type { Rules } from './rules.js';
import type { DayMarks } from './public-types.js';
import type { TemporalElement } from './temporal.js';

/**
 * For a control that shows months.
 *
 * @fires {CustomEvent<{ start: string; end: string }>} monthchange - Other days are on show. The event's `detail` has the first and the last as `start` and `end`.
 * @csspart month - One month, with its header.
 * @csspart heading - The name of a month, or the lists of months and years.
 * @csspart navigation - Each of the previous, next and today buttons.
 * @csspart weekday - The name of a column.
 * @csspart week-number - The number of a row.
 * @csspart day - A day. It is also `selected`, `in-range`, `today`, `unavailable` or `outside` while that is so.
 * @csspart mark - The dot or the text that `marks` gives a day.
 * @cssprop --flux-calendar-cell - The width and the height of a day, in place of what `size` gives.
 */
export function withMonths<T extends ElementClass>(Base: T) {
  abstract class WithMonths extends Base {
    /** How many months show. The default is one, and two for a range. */
    @number({ fallback: null }) months!: number | null;

    /** The fewest days of a range, with both ends counted. */
    @number({ fallback: null }) minRange!: number | null;

    /** The most days of a range, with both ends counted. */
    @number({ fallback: null }) maxRange!: number | null;

    /** The first day of the week, from 0 for Sunday to 6. The default is the locale's. */
    @number({ fallback: null }) startDay!: number | null;

    /** Shows the ISO 8601 number of each week. */
    @flag() weekNumbers!: boolean;

    /** Shows six weeks for every month, so that the height never changes. */
    @flag() fixedWeeks!: boolean;

    /** Gives lists of months and years in place of the heading. */
    @flag() selectableHeader!: boolean;

    /** Adds a button that goes to this month, and from there picks today. */
    @flag() withToday!: boolean;

    /** Opens at `open-to` even when there is a value. */
    @flag() forceOpenTo!: boolean;

    /** Marks for days: an object by ISO day, as JSON in the attribute, or a function of the day. */
    @data marks!: DayMarks | undefined;
  }
  return WithMonths;
}

export type MonthsHost = Mixed<typeof withMonths> & TemporalElement;

export const monthCount = (host: MonthsHost): number =>
  Math.min(Math.max(Math.floor(host.months ?? 0), 0), 24) || (host[$mode] === 'range' ? 2 : 1);

export const startDayOf = (host: MonthsHost): number =>
  Math.abs(Math.floor(host.startDay ?? firstWeekday(localeOf(host)))) % 7;

export function withinLimits({ min, max }: Rules, day: string): string {
  const [first, last] = [dayOf(min) || '0001-01-01', dayOf(max) || '9999-12-31'];
  return day < first ? first : day > last ? last : day;
}

/** The day whose month shows first. */
export function openingDay(host: MonthsHost): string {
  const asked = readIso(host.openTo, 'date');
  const chosen = dayOf(host[$store].selection.values.find(Boolean));
  return withinLimits(host[$rules], (host.forceOpenTo && asked) || chosen || asked || localDay());
}

/**
 * For a picker whose panel is a dialog with a calendar in it.
 *
 * @csspart backdrop - On a phone, the shade around the panel.
 * @csspart footer - The row with the buttons.
 * @csspart cancel - The button that discards a choice.
 * @csspart confirm - The button that confirms a choice.
 */
export function withDialog<T extends ElementClass>(Base: T) {
  abstract class WithDialog extends Base {
    /** A choice waits for the Apply button, as it always does on a phone. Cancel, Escape or a click outside discards it. */
    @flag() withConfirmation!: boolean;
  }
  return WithDialog;
}

/** For a control that lists times. */
export function withClock<T extends ElementClass>(Base: T) {
  abstract class WithClock extends Base {
    /** The minutes between the times of the list. A time that is typed may lie between them. */
    @number({ fallback: 30 }) interval!: number;

    /** Which clock is shown. The default is the locale's. */
    @keyword(['auto', '12-hour', '24-hour']) timeFormat!: 'auto' | '12-hour' | '24-hour';
  }
  return WithClock;
}

export type ClockHost = Mixed<typeof withClock> & TemporalElement;

/** Decorates `with-inputs`, which is `native` when it has no value. */
export const inputsKeyword = attribute(
  (value) => (value === null || !isOn(value) ? '' : normalize(value) === 'custom' ? 'custom' : 'native'),
  {},
  (value) => (value == null || value === false ? null : value === true ? '' : String(value)),
);
