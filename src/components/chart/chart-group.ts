import { $kind } from './hooks.js';
import { ChartLayerElement } from './part.js';

/**
 * Sets bars side by side.
 *
 * @slot - Bars and stacks.
 */
export class FluxChartGroup extends ChartLayerElement {
  readonly [$kind] = 'group';
}
