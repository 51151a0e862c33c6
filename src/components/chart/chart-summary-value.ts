import { text } from '../../element/attributes.js';
import { $kind } from './hooks.js';
import { ChartPartElement, withField, withFormat } from './part.js';

/** A value of the row that has the cursor. */
export class FluxChartSummaryValue extends withFormat(withField(ChartPartElement)) {
  readonly [$kind] = 'summary-value';

  /** What shows while no row has the cursor. The default is the last row's value. */
  @text() fallback!: string;
}
