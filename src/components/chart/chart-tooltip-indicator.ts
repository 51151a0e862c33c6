import type { CSSResultGroup } from 'lit';
import { $kind } from './hooks.js';
import { ChartPartElement } from './part.js';
import styles from './indicator.css';

/** A dot in the colour of its value's mark, or of the slice that has the cursor. */
export class FluxChartTooltipIndicator extends ChartPartElement {
  static override styles: CSSResultGroup = styles;

  readonly [$kind] = 'tooltip-indicator';
}
