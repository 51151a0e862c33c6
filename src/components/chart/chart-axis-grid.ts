import type { CSSResultGroup } from 'lit';
import { $kind } from './hooks.js';
import { ChartLayerElement } from './part.js';
import styles from './grid.css';

/** A line across the plot at each tick. */
export class FluxChartAxisGrid extends ChartLayerElement {
  static override styles: CSSResultGroup = [super.styles, styles];

  readonly [$kind] = 'axis-grid';
}
