import type { CSSResultGroup } from 'lit';
import { $kind } from './hooks.js';
import { ChartPartElement } from './part.js';
import styles from './summary.css';

/**
 * Figures beside the plot, which follow the cursor.
 *
 * @slot - Anything, with `flux-chart-summary-value` in it.
 */
export class FluxChartSummary extends ChartPartElement {
  static override styles: CSSResultGroup = styles;

  readonly [$kind] = 'summary';
}
