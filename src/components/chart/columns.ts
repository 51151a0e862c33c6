/*
 * Reads one field of every row. These loops are most of a long series' time, so a plain number goes through them with
 * no call to a function of ours, nor to those of `Number`, which Chromium is slow to inline.
 */
import { cellOf, numberOf, readClock } from './cells.js';

type Row = Record<string, unknown>;

/** The same text as the engine's own key. With an attribute's text, Chromium would look it up afresh for each row. */
const keyOf = (field: string): string => Object.keys({ [field]: true })[0]!;

export interface Column {
  /** A gap is `NaN`. */
  values: Float64Array;
  min: number;
  max: number;
  isWhole: boolean;
  hasGaps: boolean;
}

export function readColumn(rows: readonly unknown[], field: string): Column {
  const key = keyOf(field);
  const values = new Float64Array(rows.length);
  let min = Infinity;
  let max = -Infinity;
  let isWhole = true;
  let hasGaps = false;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    const cell = typeof row === 'object' && row ? (row as Row)[key] : row;
    if (typeof cell === 'number' && Math.abs(cell) < Infinity) values[at] = cell;
    else values[at] = numberOf(cell);
    const value = values[at]!;
    if (value < min) min = value;
    if (value > max) max = value;
    if (value !== value) hasGaps = true;
    else if (value !== Math.trunc(value)) isWhole = false;
  }
  return { values, min, max, isWhole, hasGaps };
}

/** Where rows lie on their axis. A row that has no place is `NaN`. */
export interface Places {
  places: Float64Array;
  /** How far each date's clock is ahead of UTC. */
  offsets?: Float64Array;
  /** Whether every row has a place, none is before the last one's, and all are on one clock. */
  isInOrder: boolean;
}

export function readNumberPlaces(rows: readonly unknown[], field: string): Places {
  const key = keyOf(field);
  const places = new Float64Array(rows.length);
  let isInOrder = true;
  let last = -Infinity;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    const cell = typeof row === 'object' && row ? (row as Row)[key] : row;
    if (typeof cell === 'number' && Math.abs(cell) < Infinity) places[at] = cell;
    else places[at] = numberOf(cell);
    const place = places[at]!;
    if (!(place >= last)) isInOrder = false;
    last = place;
  }
  return { places, isInOrder };
}

/** Whether timestamps count seconds, as PHP's and SQL's do. As milliseconds, all would lie in the first months of 1970. */
const hasSeconds = (rows: readonly unknown[], field: string): boolean =>
  rows.every((row) => {
    const number = numberOf(cellOf(row, field));
    return isNaN(number) || (number >= 1e8 && number < 1e10);
  });

export function readTimePlaces(rows: readonly unknown[], field: string): Places {
  const [places, offsets] = [new Float64Array(rows.length), new Float64Array(rows.length)];
  const timestampUnit = hasSeconds(rows, field) ? 1000 : 1;
  let isInOrder = true;
  for (let at = 0; at < rows.length; at++) {
    [places[at], offsets[at]] = readClock(cellOf(rows[at], field), timestampUnit);
    isInOrder &&= places[at]! >= (at ? places[at - 1]! : -Infinity) && offsets[at] === offsets[0];
  }
  return { places, offsets, isInOrder };
}
