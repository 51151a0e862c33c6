import type { CSSResultGroup } from 'lit';
import { $kind } from './hooks.js';
import { ChartLayerElement } from './part.js';
import styles from './rule.css';

/** A line at zero, which shows only if there are negative values. */
export class FluxChartZeroLine extends ChartLayerElement {
  static override styles: CSSResultGroup = [super.styles, styles];

  readonly [$kind] = 'zero-line';
}
