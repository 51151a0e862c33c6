import { bisectLeft } from 'd3-array';
import type { Frame } from './frame.js';

/**
 * The rows to draw of a series that has more than the plot has pixels: for each pixel, those of the least and of the
 * greatest value, so that no spike is lost. A pixel that has only gaps gives one of them.
 */
export function thin(frame: Frame, places: Float64Array, values: Float64Array): number[] {
  const [from, to] = frame.rowRange;
  const kept: number[] = [];
  if (values.length <= (to - from) * 2) {
    for (let at = 0; at < values.length; at++) kept.push(at);
    return kept;
  }
  const { placeAt, placeRow } = frame;
  for (let start = 0; start < values.length;) {
    const end = bisectLeft(places, placeAt(Math.floor(placeRow(places[start]!)) + 1), start + 1);
    keepExtremes(values, start, end, kept);
    start = end;
  }
  return kept;
}

function keepExtremes(values: Float64Array, start: number, end: number, kept: number[]): void {
  let least = start;
  let greatest = start;
  let min = Infinity;
  let max = -Infinity;
  for (let at = start; at < end; at++) {
    const value = values[at]!;
    if (value < min) {
      min = value;
      least = at;
    }
    if (value > max) {
      max = value;
      greatest = at;
    }
  }
  kept.push(Math.min(least, greatest));
  if (least !== greatest) kept.push(Math.max(least, greatest));
}
