import { text } from '../../element/attributes.js';
import { $kind } from './hooks.js';
import { ChartLayerElement, withField } from './part.js';

/** A bar for each of a field's values. */
export class FluxChartBar extends withField(ChartLayerElement) {
  readonly [$kind] = 'bar';

  /** How much of its room it takes, such as `85%`, or pixels. */
  @text() width!: string;

  /** The radius of the corners, in pixels: one number, or those of the tip and of the base. */
  @text({ fallback: '4 0' }) radius!: string;
}
