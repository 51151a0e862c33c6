import type { CSSResultGroup } from 'lit';
import { $kind } from './hooks.js';
import { ChartPartElement, withField, withFormat } from './part.js';
import styles from './tooltip.css';

/**
 * A box beside the cursor. With a `field`, it also shows that value.
 *
 * @slot - A heading and values.
 * @cssstate active - A row has the cursor.
 */
export class FluxChartTooltip extends withFormat(withField(ChartPartElement)) {
  static override styles: CSSResultGroup = styles;

  readonly [$kind] = 'tooltip';
}
