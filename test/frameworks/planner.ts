/* What the planner of each framework starts with, and how it moves a card. See `support/date-bindings.js`. */
export interface Dates {
  day: string;
  days: string[];
  stay: { start: string | null; end: string | null } | null;
  time: string;
  moment: string;
}

export const initial = (): Dates => ({
  day: '2026-03-09',
  days: ['2026-03-02'],
  stay: { start: '2026-03-02', end: '2026-03-06' },
  time: '09:00',
  moment: '2026-03-09T09:00',
});

export const changed = (): Dates => ({
  day: '2027-01-31',
  days: [],
  stay: { start: '2027-02-01', end: '2027-02-03' },
  time: '23:30',
  moment: '2027-01-31T23:30',
});

type Columns = Record<string, string[]>;

export const board = (): Columns => ({ todo: ['Pack', 'Weigh', 'Label'], done: ['Pay'] });

export function moved(
  columns: Columns,
  move: { from: string; to: string; oldIndex: number; newIndex: number },
): Columns {
  const next = Object.fromEntries(Object.entries(columns).map(([name, cards]) => [name, [...cards]]));
  next[move.to].splice(move.newIndex, 0, ...next[move.from].splice(move.oldIndex, 1));
  return next;
}
