import { number } from '../../element/attributes.js';
import { $kind } from './hooks.js';
import { ChartLayerElement, withField } from './part.js';

/** A dot at each of a field's values. */
export class FluxChartPoint extends withField(ChartLayerElement) {
  readonly [$kind] = 'point';

  /** The radius, in pixels. */
  @number({ fallback: 3 }) r!: number;
}
