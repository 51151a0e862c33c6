import { StaticElement } from '../../element/static-element.js';
import styles from './timeline-content.css';

/**
 * What a timeline says of an event.
 *
 * @slot - Anything.
 */
export class FluxTimelineContent extends StaticElement {
  static override styles = [styles];
}
