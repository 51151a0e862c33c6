import { keyword } from '../../element/attributes.js';
import block from '../../element/block.css';
import { colors, type Color } from '../../element/props.js';
import { StaticElement } from '../../element/static-element.js';
import palette from '../../theme/colors.css';
import styles from './accent.css';

/**
 * Sets the accent colour of all that is inside it.
 *
 * @slot - Anything.
 */
export class FluxAccent extends StaticElement {
  static override styles = [palette, block, styles];

  /** The accent. */
  @keyword(colors) color!: Color;
}
