/* What the marks of a chart span, before there are any pixels. */
import { around, type Mark, type Part } from './parts.js';
import type { Rows } from './rows.js';

export interface Series {
  /** Where each value ends. A gap is `NaN`. */
  ends: Float64Array;
  hasGaps: boolean;
  /** Where each bar of a stack starts. Others start at zero. */
  starts?: Float64Array;
}

export interface Extent {
  min: number;
  max: number;
  isWhole: boolean;
}

/** Bars of a stack pile up from zero if they are positive, and down if they are negative. */
export function seriesOf(rows: Rows, marks: Mark[]): [series: Map<Mark, Series>, extent: Extent] {
  const series = new Map<Mark, Series>();
  const piles = new Map<Part<'stack'>, [up: Float64Array, down: Float64Array]>();
  const extent = { min: Infinity, max: -Infinity, isWhole: true };
  const include = (min: number, max: number): void => {
    if (min < extent.min) extent.min = min;
    if (max > extent.max) extent.max = max;
  };

  for (const mark of marks) {
    const { values, min, max, isWhole, hasGaps } = rows.column(mark.field);
    const stack = 'radius' in mark && around(mark, 'stack');
    extent.isWhole &&= isWhole;
    if (!stack) {
      include(min, max);
      series.set(mark, { ends: values, hasGaps });
      continue;
    }
    const pile = piles.get(stack) ?? [new Float64Array(rows.length), new Float64Array(rows.length)];
    const starts = values.map((value, at) => pile[+(value < 0)]![at]!);
    const ends = values.map((value, at) => (isNaN(value) ? NaN : (pile[+(value < 0)]![at]! += value)));
    ends.forEach((end) => include(end, end));
    piles.set(stack, pile);
    series.set(mark, { starts, ends, hasGaps });
  }
  return [series, extent.min > extent.max ? { min: 0, max: 0, isWhole: true } : extent];
}
