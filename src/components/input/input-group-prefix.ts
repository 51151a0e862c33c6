import type { CSSResultGroup } from 'lit';
import { keyword } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { sizes, type Size } from '../../element/props.js';
import styles from './affix.css';

/**
 * A caption attached before an input, in a `flux-input-group`.
 *
 * @slot - The text.
 */
export class FluxInputGroupPrefix extends FluxElement {
  static override styles: CSSResultGroup = styles;

  /** The height, to match the input's. */
  @keyword(sizes) size!: Size;
}
