import type { CSSResultGroup } from 'lit';
import { $kind } from './hooks.js';
import { ChartPartElement, withField, withFormat } from './part.js';
import styles from './heading.css';

/** The first line of a tooltip. With no `field`, it names the row. */
export class FluxChartTooltipHeading extends withFormat(withField(ChartPartElement)) {
  static override styles: CSSResultGroup = styles;

  readonly [$kind] = 'tooltip-heading';
}
