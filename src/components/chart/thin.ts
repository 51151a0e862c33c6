import type { Frame } from './frame.js';

/**
 * The rows to draw of a series that has more than the plot has pixels: for each pixel, those of the least and of the
 * greatest value, so that no spike is lost. A pixel that has only gaps gives one of them.
 */
export function thin(frame: Frame, places: Float64Array, values: Float64Array): number[] {
  const [from, to] = frame.rowRange;
  if (values.length <= (to - from) * 2) return [...values.keys()];
  const kept: number[] = [];
  for (let at = 0; at < values.length;) {
    const end = frame.placeAt(Math.floor(frame.placeRow(places[at]!)) + 1);
    let least = at;
    let greatest = at;
    for (at++; at < values.length && places[at]! < end; at++) {
      const value = values[at]!;
      if (isNaN(values[least]!)) least = greatest = at;
      else if (value < values[least]!) least = at;
      else if (value > values[greatest]!) greatest = at;
    }
    kept.push(Math.min(least, greatest));
    if (least !== greatest) kept.push(Math.max(least, greatest));
  }
  return kept;
}
