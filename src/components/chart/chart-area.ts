import type { CSSResultGroup } from 'lit';
import { keyword } from '../../element/attributes.js';
import { $kind } from './hooks.js';
import { ChartLayerElement, withField } from './part.js';
import styles from './area.css';

/** The area between a field's values and zero. */
export class FluxChartArea extends withField(ChartLayerElement) {
  static override styles: CSSResultGroup = [super.styles, styles];

  readonly [$kind] = 'area';

  /** Whether it bends through the points, which never overshoots them, or runs straight between them. */
  @keyword(['smooth', 'none']) curve!: 'smooth' | 'none';
}
