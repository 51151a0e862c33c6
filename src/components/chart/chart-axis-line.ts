import type { CSSResultGroup } from 'lit';
import { $kind } from './hooks.js';
import { ChartLayerElement } from './part.js';
import styles from './rule.css';

/** The line along an axis. */
export class FluxChartAxisLine extends ChartLayerElement {
  static override styles: CSSResultGroup = [super.styles, styles];

  readonly [$kind] = 'axis-line';
}
