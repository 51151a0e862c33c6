import { number, text } from '../../element/attributes.js';
import { $kind } from './hooks.js';
import { ChartLayerElement } from './part.js';

/**
 * A slice for each row, clockwise from the top. A row's `color` names a hue. Otherwise its `id`, or else its label,
 * keeps one colour as the rows change. It goes with no other mark, axis or cursor.
 *
 * @csspart slice - A slice. While one has the cursor, it is also `active` and the others are `inactive`.
 */
export class FluxChartPie extends ChartLayerElement {
  readonly [$kind] = 'pie';

  /** The member of each row that has its size. */
  @text({ fallback: 'value' }) field!: string;

  /** The member of each row that has its name. */
  @text({ fallback: 'label' }) labelField!: string;

  /** The radius of the hole, in pixels or such as `60%`. */
  @text() innerRadius!: string;

  /** The radius of the corners, in pixels. */
  @number({ fallback: 0 }) radius!: number;
}
