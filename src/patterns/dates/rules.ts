/* Which values a control takes, and the words for one that it does not. */
import { normalize } from '../../dom/normalize.js';
import { excerpt, warn } from '../../dom/warn.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { formatValue, type Localized } from './format.js';
import { dayOf, daysBetween, localDay, localTime, readIso, timeOf, type Kind } from './iso.js';
import { examples, itemsOf, type Misreading, type Mode, type Selection } from './selection.js';

/** An entry of `unavailable`: these times on these days. Both ends count, and an empty end is open. */
export interface Span {
  days: [string, string];
  times: [string, string];
}

export interface Rules {
  kind: Kind;
  mode: Mode;
  min: string;
  max: string;
  unavailable: readonly Span[];
  /** The first and the last time of each day. */
  hours?: [string, string];
  minRange?: number | null;
  maxRange?: number | null;
}

/** The value that an attribute such as `min` stands for, or `''`. A day alone lasts from `00:00` to `23:59`. */
export function readLimit(host: Element, name: string, kind: Kind): string {
  const given = normalize(host.getAttribute(name));
  if (!given) return '';
  let text = given === 'now' ? `${localDay()}T${localTime()}` : given === 'today' ? localDay() : given;
  if (name === 'max' && text === dayOf(text)) text += 'T23:59';
  const value = readIso(text, kind);
  if (!value) warn(host, `has no ${name}="${excerpt(given)}". Use ISO text such as ${examples[kind]}.`);
  return value;
}

export function readUnavailable(host: Element, list: string): Span[] {
  return itemsOf(list).flatMap((item): Span | [] => {
    const [, first, last = first, from, to = from] =
      /^(?:(\d{4}-\d\d-\d\d)(?:\/(\d{4}-\d\d-\d\d))?[T ]?)?(?:(\d\d?:[\d:]+)(?: ?- ?(\d\d?:[\d:]+))?)?$/.exec(item) ??
      [];
    const days = [first, last].map((day = '') => readIso(day, 'date')) as Span['days'];
    const times = [from, to].map((time = '') => readIso(time, 'time')) as Span['times'];
    if ((first || from) && (!first || days.every(Boolean)) && (!from || times.every(Boolean))) return { days, times };
    warn(host, `cannot read "${excerpt(item)}" in unavailable. Use such entries as 2026-12-25 or 12:00-13:00.`);
    return [];
  });
}

/** Limits of the clock that are the wrong way round run through midnight, as those of a native input do. */
export const isBetween = (value: string, [from, to]: readonly [string, string]): boolean =>
  to && from > to && !dayOf(to) ? value >= from || value <= to : value >= from && (!to || value <= to);

/** A day alone is unavailable only if all of it is. */
export function isUnavailable({ unavailable, hours }: Rules, value: string): boolean {
  const [day, time] = [dayOf(value), timeOf(value)];
  if (time && hours && !isBetween(time, hours)) return true;
  return unavailable.some(({ days, times }) => isBetween(day, days) && (time ? isBetween(time, times) : !times[0]));
}

export const isAllowed = (rules: Rules, value: string): boolean =>
  isBetween(value, [rules.min, rules.max]) && !isUnavailable(rules, value);

export const isDayAllowed = (rules: Rules, day: string): boolean =>
  isBetween(day, [dayOf(rules.min), dayOf(rules.max)]) && !isUnavailable(rules, day);

/** A day between the ends of a range that is unavailable. */
const blockedDay = ({ unavailable }: Rules, start: string, end: string): string | undefined =>
  unavailable.find(({ days, times }) => !times[0] && days[0] <= dayOf(end) && days[1] >= dayOf(start))?.days[0];

const lengthOf = (start: string, end: string): number => daysBetween(start, end) + 1;

/** Whether a range of days is of an allowed length, and has no unavailable day in it. */
export const isSpanAllowed = (rules: Rules, start: string, end: string): boolean =>
  lengthOf(start, end) >= (rules.minRange ?? 0) &&
  lengthOf(start, end) <= (rules.maxRange || Infinity) &&
  !blockedDay(rules, start, end);

export type Fault = [flag: keyof ValidityStateFlags, message: string];

export function misreadingMessage(host: Localized, kind: Kind, fault: Misreading): string {
  // In this example, the day cannot be taken for the month.
  const example = formatValue(host, `${localDay().slice(0, 4)}-03-25T14:30`, kind, 'typed');
  const forDate = fault === 'impossible' ? strings.impossibleDate : strings.unreadableDate;
  return translate(host, kind === 'time' ? strings.unreadableTime : forDate, { example });
}

/** The first thing that is wrong with a selection. An empty one has nothing wrong with it. */
export function faultOf(host: Localized, rules: Rules, { values, typed }: Selection): Fault | undefined {
  const { kind, min, max } = rules;
  const shown = (value: string): string => formatValue(host, value, kind);
  const misreading = typed?.find((each) => each?.fault)?.fault;
  if (misreading) return ['badInput', misreadingMessage(host, kind === 'date' ? kind : 'time', misreading)];

  for (const value of values.filter(Boolean)) {
    if (!isBetween(value, [min, max])) {
      return value < min
        ? ['rangeUnderflow', translate(host, strings.tooEarly, { min: shown(min) })]
        : ['rangeOverflow', translate(host, strings.tooLate, { max: shown(max) })];
    }
    if (isUnavailable(rules, value))
      return ['customError', translate(host, strings.unavailable, { value: shown(value) })];
  }

  const [start, end] = values;
  if (rules.mode !== 'range' || !(start || end)) return undefined;
  if (!start || !end) return ['valueMissing', translate(host, strings.rangeIncomplete)];
  if (kind === 'date' ? end < start : end <= start) return ['customError', translate(host, strings.rangeReversed)];
  if (isSpanAllowed(rules, start, end)) return undefined;
  const blocked = blockedDay(rules, start, end);
  if (blocked)
    return ['customError', translate(host, strings.unavailable, { value: formatValue(host, blocked, 'date') })];
  return lengthOf(start, end) < (rules.minRange ?? 0)
    ? ['tooShort', translate(host, strings.rangeTooShort, { count: rules.minRange! })]
    : ['tooLong', translate(host, strings.rangeTooLong, { count: rules.maxRange! })];
}
