import { text } from '../../element/attributes.js';
import { $kind } from './hooks.js';
import { ChartLayerElement } from './part.js';

/**
 * Piles bars up and down from zero.
 *
 * @slot - Bars.
 */
export class FluxChartStack extends ChartLayerElement {
  readonly [$kind] = 'stack';

  /** How much of its room it takes, such as `85%`, or pixels. */
  @text() width!: string;
}
