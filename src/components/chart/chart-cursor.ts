import type { CSSResultGroup } from 'lit';
import { keyword } from '../../element/attributes.js';
import { $kind } from './hooks.js';
import { ChartLayerElement } from './part.js';
import styles from './cursor.css';

/** Shows which row the pointer or the arrow keys are at. */
export class FluxChartCursor extends ChartLayerElement {
  static override styles: CSSResultGroup = [super.styles, styles];

  readonly [$kind] = 'cursor';

  /** A line, or with `area` a band, which suits bars. */
  @keyword(['line', 'area']) type!: 'line' | 'area';
}
