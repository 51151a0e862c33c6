/* How far a moment is from now, in the unit that a person would use. */
import { dayLength, daysBetween, localDay, partsOf } from '../../patterns/dates/iso.js';

export interface Distance {
  amount: number;
  unit: Intl.RelativeTimeFormatUnit;
  /** Whether such words as "last year" would name another year than the moment's. */
  isLoose?: boolean;
}

/** Halves go away from zero, so that the past and the future are worded alike. */
const round = (value: number): number => Math.sign(value) * Math.round(Math.abs(value)) || 0;

/** Between days of the user's calendar, so that "yesterday" is always the day before today. */
export function distanceOfDay(day: string, today: string): Distance {
  const days = daysBetween(today, day);
  if (Math.abs(days) < 7) return { amount: days, unit: 'day' };
  if (Math.abs(days) < 28) return { amount: round(days / 7), unit: 'week' };
  const [[year, month], [thisYear, thisMonth]] = [partsOf(day), partsOf(today)];
  const months = round(days / 30.44);
  if (Math.abs(months) < 12)
    return { amount: months, unit: 'month', isLoose: months !== (year - thisYear) * 12 + month - thisMonth };
  const years = round(days / 365.25);
  return { amount: years, unit: 'year', isLoose: years !== year - thisYear };
}

export function distanceOfInstant(instant: number, now: number): Distance {
  const steps = [
    ['second', 1000, 60],
    ['minute', 60_000, 60],
    ['hour', dayLength / 24, 24],
  ] as const;
  for (const [unit, length, limit] of steps) {
    const amount = round((instant - now) / length);
    if (Math.abs(amount) < limit) return { amount, unit };
  }
  const distance = distanceOfDay(localDay(new Date(instant)), localDay(new Date(now)));
  // A day on which the clocks go back has 25 hours.
  return distance.amount ? distance : { amount: Math.sign(instant - now) * 24, unit: 'hour' };
}
