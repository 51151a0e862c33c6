import type { CSSResultGroup } from 'lit';
import { text } from '../../element/attributes.js';
import { $kind } from './hooks.js';
import { ChartLayerElement, withFormat } from './part.js';
import styles from './tick.css';

/** The label of each tick. Labels are left out or shortened, so that none meets another. */
export class FluxChartAxisTick extends withFormat(ChartLayerElement) {
  static override styles: CSSResultGroup = [super.styles, styles];

  readonly [$kind] = 'axis-tick';

  /** Moves the labels sideways, as in SVG. */
  @text() dx!: string;

  /** Moves the labels down, as in SVG. */
  @text() dy!: string;
}
