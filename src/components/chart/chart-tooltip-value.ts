import type { CSSResultGroup } from 'lit';
import { text } from '../../element/attributes.js';
import { $kind } from './hooks.js';
import { ChartPartElement, withField, withFormat } from './part.js';
import styles from './entry.css';

/**
 * A line of a tooltip, with a label and a value.
 *
 * @slot - An indicator.
 * @csspart label - The label.
 * @csspart value - The value.
 */
export class FluxChartTooltipValue extends withFormat(withField(ChartPartElement)) {
  static override styles: CSSResultGroup = styles;

  readonly [$kind] = 'tooltip-value';

  /** The name of the value, here and for a screen reader. */
  @text() label!: string;

  /** The member of the row that has the label. */
  @text() labelField!: string;

  /** Text before the value. */
  @text() override prefix!: string;

  /** Text after the value. */
  @text() suffix!: string;
}
