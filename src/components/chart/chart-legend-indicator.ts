import type { CSSResultGroup } from 'lit';
import { $kind } from './hooks.js';
import { ChartPartElement } from './part.js';
import styles from './indicator.css';

/** A dot. A `bg-` class colours it, and with none it has the automatic colour of its series or slice. */
export class FluxChartLegendIndicator extends ChartPartElement {
  static override styles: CSSResultGroup = styles;

  readonly [$kind] = 'legend-indicator';
}
