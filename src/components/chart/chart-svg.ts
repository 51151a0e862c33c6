import type { CSSResultGroup } from 'lit';
import { text } from '../../element/attributes.js';
import { $kind } from './hooks.js';
import { ChartPartElement } from './part.js';
import styles from './plot.css';

/**
 * The plot. Its children are drawn in order, the last on top.
 *
 * @slot - Marks, axes and a cursor.
 */
export class FluxChartSvg extends ChartPartElement {
  static override styles: CSSResultGroup = styles;

  readonly [$kind] = 'svg';

  /** The room around the plot: one to four numbers of pixels, as in `padding`. */
  @text({ fallback: '8' }) gutter!: string;
}
