import type { CSSResultGroup } from 'lit';
import { text } from '../../element/attributes.js';
import styles from './figure.css';
import { $kind } from './hooks.js';
import { ChartPartElement, withField, withFormat } from './part.js';

/** A value of the row that has the cursor. */
export class FluxChartSummaryValue extends withFormat(withField(ChartPartElement)) {
  static override styles: CSSResultGroup = styles;

  readonly [$kind] = 'summary-value';

  /** What shows while no row has the cursor. The default is the last row's value. */
  @text() fallback!: string;
}
