/* Which values an axis names, and in what words. */
import { nice, ticks as roundNumbers, tickStep } from 'd3-array';
import { utcTicks } from 'd3-time';
import { numberOf, readClock } from './cells.js';
import type { Part } from './parts.js';
import type { Rows } from './rows.js';
import type { Extent } from './series.js';
import { day, formatterOf, rowName, type ChartFormat } from './words.js';

export type Domain = [from: number, to: number];

export interface Tick {
  value: number;
  label: string;
  /** The label in full, where it may be an initial. */
  full?: string;
}

export interface TickOptions {
  axis: Part<'axis'>;
  count: number;
  format?: ChartFormat;
  locale: string;
}

const listed = ({ tickValues }: Part<'axis'>): readonly unknown[] | undefined =>
  Array.isArray(tickValues) ? tickValues : undefined;

/** From zero unless there are negative values, and on to round numbers. */
export function valueDomain({ min, max, isWhole }: Extent, count: number, axis?: Part<'axis'>): Domain {
  const given = (axis && listed(axis)?.map(numberOf).filter(isFinite)) || [];
  const [start, end] = [
    axis?.tickStart === 'min' ? min : numberOf(axis?.tickStart),
    axis?.tickEnd === 'max' ? max : numberOf(axis?.tickEnd),
  ];
  const from = isNaN(start) ? Math.min(min, 0, ...given) : start;
  const to = isNaN(end) ? Math.max(max, 0, ...given) : end;
  if (to <= from) return [from, from + (Math.abs(from) || 1)];
  const [low, high] = given.length
    ? [from, to]
    : nice(from, to, isWhole ? Math.min(count, Math.ceil(to - from)) : count);
  return [isNaN(start) ? low : from, isNaN(end) ? high : to];
}

/** Asks for fewer ticks until no two have the same label. */
function distinct(count: number, make: (count: number) => Tick[]): Tick[] {
  for (; ; count = Math.floor(count * 0.8)) {
    const ticks = make(count);
    const unlike = ticks.filter(
      ({ label, full }, at) => label !== ticks[at - 1]?.label || full !== ticks[at - 1]!.full,
    );
    if (unlike.length === ticks.length || count < 2) return unlike;
  }
}

const labelled = (values: number[], word: (value: number) => string): Tick[] =>
  values.map((value) => ({ value, label: word(value) }));

const within = ([from, to]: Domain, values: number[]): number[] =>
  values.filter((value) => value >= from && value <= to).sort((one, other) => one - other);

export function numberTicks(
  domain: Domain,
  isWhole: boolean,
  { axis, count, format, locale }: TickOptions,
  hasEnds = true,
): Tick[] {
  const [from, to] = domain;
  const word = formatterOf(
    locale,
    false,
    format ?? { maximumSignificantDigits: 12, useGrouping: hasEnds || to > 9999 },
  );
  const given = listed(axis);
  if (given) return labelled(within(domain, given.map(numberOf)), word);
  const most = isWhole ? Math.min(count, Math.ceil(to - from) || 1) : count;
  return distinct(most, (wanted) => {
    const round = roundNumbers(from, to, wanted);
    // A format that is too coarse for the first ticks would also call an end of 2.5 "3".
    if (!hasEnds || (wanted < most && round.length > 1)) return labelled(round, word);
    const near = tickStep(from, to, wanted) / 2;
    return labelled([from, ...round.filter((value) => value - from > near && to - value > near), to], word);
  });
}

/** No finer than the ticks are apart, and with what tells them apart. */
function timeFormat(times: number[]): ChartFormat {
  const [first = 0, last = first] = [times[0], times.at(-1)];
  const dates = times.map((time) => new Date(time));
  const year =
    dates[0]?.getUTCFullYear() === dates.at(-1)?.getUTCFullYear() || last - first < 300 * day ? undefined : 'numeric';
  if (times.some((time) => time % day)) {
    const second = times.some((time) => time % 60_000) ? '2-digit' : undefined;
    return {
      ...(last - first >= day && { year, month: 'short', day: 'numeric' }),
      hour: 'numeric',
      minute: '2-digit',
      second,
    };
  }
  if (first === last || dates.some((date) => date.getUTCDate() > 1)) return { year, month: 'short', day: 'numeric' };
  return dates.some((date) => date.getUTCMonth()) ? { year, month: 'short' } : { year: 'numeric' };
}

/** The ticks of the rows' axis. Where the rows are few, or are bars, each tick is at a row. */
export function rowTicks(rows: Rows, domain: Domain, hasBars: boolean, options: TickOptions): Tick[] {
  const { axis, count, format, locale } = options;
  const { places, length, scale } = rows;
  const given = listed(axis);
  if (!length) return [];
  if (scale === 'linear') return numberTicks(domain, places.subarray(0, 50).every(Number.isInteger), options, false);

  const stride = Math.ceil(length / (axis.tickCount ? count : 200));
  const some = Array.from({ length: Math.ceil(length / stride) }, (_, at) => at * stride);
  if (scale === 'categorical') {
    const named = given && [...places].filter((at) => given.map(String).includes(String(rows.cell(at, rows.field))));
    return labelled(named ?? some, (at) => rowName(rows, at, locale, format));
  }
  // June and July have one initial, and are still two ticks.
  const inFull = format && formatterOf(locale, true, JSON.parse(JSON.stringify(format).replaceAll('narrow', 'long')));
  const dated = (times: number[]): Tick[] =>
    labelled(times, formatterOf(locale, true, format ?? timeFormat(times))).map((tick) => ({
      ...tick,
      full: inFull?.(tick.value),
    }));
  if (given)
    return dated(
      within(
        domain,
        given.map((each) => readClock(each)[0]),
      ),
    );
  if (length <= (hasBars ? 62 : Math.max(count * 1.5, 12)))
    return distinct(1, () => dated(some.map((at) => places[at]!)));
  const ticks = distinct(count, (wanted) =>
    dated(utcTicks(new Date(domain[0]), new Date(domain[1]), wanted).map(Number)),
  );
  return ticks.length ? ticks : dated([domain[0]]);
}
