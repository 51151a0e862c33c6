import block from '../../element/block.css';
import { StaticElement } from '../../element/static-element.js';
import { withColor } from '../../patterns/props/color.js';
import palette from '../../theme/colors.css';
import styles from './accent.css';

/**
 * Sets the accent colour of all that is inside it.
 *
 * @slot - Anything.
 * @attr color - The accent.
 */
export class FluxAccent extends withColor(StaticElement) {
  static override styles = [palette, block, styles];
}
