import { keyword } from '../../element/attributes.js';
import { StaticElement } from '../../element/static-element.js';
import { withColor } from '../../patterns/props/color.js';
import palette from '../../theme/colors.css';
import status from './status.css';
import styles from './timeline-indicator.css';

/**
 * The disc on a timeline's line.
 *
 * @slot - An icon, a number or text.
 */
export class FluxTimelineIndicator extends withColor(StaticElement) {
  static override styles = [palette, styles, status];

  /** `bare` has no disc and no size, as for an avatar. */
  @keyword(['', 'bare']) variant!: '' | 'bare';

  /** The look of a status. The default is its item's. */
  @keyword(['', 'complete', 'current', 'incomplete']) status!: '' | 'complete' | 'current' | 'incomplete';
}
