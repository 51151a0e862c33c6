import type { CSSResultGroup } from 'lit';
import { keyword } from '../../element/attributes.js';
import { $kind } from './hooks.js';
import { ChartLayerElement } from './part.js';
import styles from './rule.css';

/** A dash at each tick. */
export class FluxChartAxisMark extends ChartLayerElement {
  static override styles: CSSResultGroup = [super.styles, styles];

  readonly [$kind] = 'axis-mark';

  /** The side that it is on. The default is that of its axis. */
  @keyword(['', 'top', 'bottom', 'left', 'right']) position!: '' | 'top' | 'bottom' | 'left' | 'right';
}
