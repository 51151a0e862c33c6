import type { CSSResultGroup } from 'lit';
import { FluxElement } from '../../element/element.js';
import { withSize } from '../../patterns/props/size.js';
import styles from './affix.css';

/**
 * A caption attached before an input, in a `flux-input-group`.
 *
 * @slot - The text.
 * @attr size - The height, to match the input's.
 */
export class FluxInputGroupPrefix extends withSize(FluxElement) {
  static override styles: CSSResultGroup = styles;
}
