import type { CSSResultGroup } from 'lit';
import { $kind } from './hooks.js';
import { ChartPartElement } from './part.js';
import styles from './box.css';

/**
 * The plot's box, for a class to size when the chart has other children.
 *
 * @slot - A `flux-chart-svg`, and anything that lies over it.
 */
export class FluxChartViewport extends ChartPartElement {
  static override styles: CSSResultGroup = styles;

  readonly [$kind] = 'viewport';
}
