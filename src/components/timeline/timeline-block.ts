import { StaticElement } from '../../element/static-element.js';
import styles from './timeline-block.css';

/**
 * Content that takes the room of an indicator too, such as a comment in a card.
 *
 * @slot - Anything, or subgrids.
 */
export class FluxTimelineBlock extends StaticElement {
  static override styles = [styles];
}
