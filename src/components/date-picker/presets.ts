/* The ranges that have names. They are in the shell, so that a value of only a preset posts its dates at once. */
import * as strings from '../../i18n/en.js';
import { localeOf, translate, type Speaker } from '../../i18n/translate.js';
import type { Phrase } from '../../i18n/translations.js';
import { nearbyName } from '../../patterns/dates/format.js';
import { dayFrom, localDay, partsOf, weekdayOf } from '../../patterns/dates/iso.js';

type Unit = 'day' | 'week' | 'month' | 'quarter' | 'year';

/** A whole unit by its distance from this one, or a count of units that ends or starts with today. */
type Preset = { unit: Unit; offset: number } | { unit: 'day' | 'month'; count: number; sign: number };

const counted = new Map<string, Preset>(
  ['yesterday', 'today', 'tomorrow'].map((name, at) => [name, { unit: 'day', offset: at - 1 }]),
);
for (const [at, when] of ['last', 'this', 'next'].entries()) {
  const sign = at - 1;
  for (const unit of ['Week', 'Month', 'Quarter', 'Year']) {
    counted.set(when + unit, { unit: unit.toLowerCase() as Unit, offset: sign });
  }
  if (!sign) continue;
  for (const count of [7, 14, 30]) counted.set(`${when}${count}Days`, { unit: 'day', count, sign });
  for (const count of [3, 6]) counted.set(`${when}${count}Months`, { unit: 'month', count, sign });
}

const others = new Map<string, Phrase>([
  ['yearToDate', strings.yearToDate],
  ['allTime', strings.allTime],
  ['custom', strings.customRange],
]);

export const presetNames = [...counted.keys(), ...others.keys()];

export const defaultPresets = ['today', 'yesterday', 'thisWeek', 'last7Days', 'thisMonth', 'yearToDate', 'allTime'];

/** The ends of a preset, before any limits. `custom` has none, nor has `allTime` without a `min`. */
export function presetEnds(name: string, startDay: number, min: string): string[] | undefined {
  const today = localDay();
  const [year, month, day] = partsOf(today);
  const preset = counted.get(name);
  if (name === 'yearToDate') return [dayFrom(year, 1, 1), today];
  if (!preset) return name === 'allTime' && min ? [min, today] : undefined;

  if ('count' in preset) {
    const { unit, count, sign } = preset;
    if (unit === 'day') return [today, dayFrom(year, month, day + sign * (count - 1))].sort();
    // Three months before 31 May is the last of February.
    const [, , length] = partsOf(dayFrom(year, month + sign * count + 1, 0));
    return [today, dayFrom(year, month + sign * count, Math.min(day, length) - sign)].sort();
  }
  const { unit, offset } = preset;
  if (unit === 'day' || unit === 'week') {
    const length = unit === 'day' ? 1 : 7;
    const first = day - ((weekdayOf(today) - startDay + 7) % length) + offset * length;
    return [dayFrom(year, month, first), dayFrom(year, month, first + length - 1)];
  }
  const length = { month: 1, quarter: 3, year: 12 }[unit];
  const first = month - ((month - 1) % length) + offset * length;
  return [dayFrom(year, first, 1), dayFrom(year, first + length, 0)];
}

export function presetLabel(host: Speaker, name: string): string {
  const preset = counted.get(name);
  if (!preset) return translate(host, others.get(name)!);
  if ('offset' in preset) return nearbyName(localeOf(host), preset.offset, preset.unit);
  const [last, next] =
    preset.unit === 'day' ? [strings.lastDays, strings.nextDays] : [strings.lastMonths, strings.nextMonths];
  return translate(host, preset.sign < 0 ? last : next, { count: preset.count });
}
