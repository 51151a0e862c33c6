import { keyword } from '../../element/attributes.js';
import { $kind } from './hooks.js';
import { ChartLayerElement, withField } from './part.js';

/** A line through a field's values. A missing value leaves a gap. */
export class FluxChartLine extends withField(ChartLayerElement) {
  readonly [$kind] = 'line';

  /** Whether it bends through the points, which never overshoots them, or runs straight between them. */
  @keyword(['smooth', 'none']) curve!: 'smooth' | 'none';
}
