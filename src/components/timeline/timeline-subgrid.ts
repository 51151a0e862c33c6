import { StaticElement } from '../../element/static-element.js';
import styles from './timeline-subgrid.css';

/**
 * Inside a block, lines two children up with the timeline's indicators and content.
 *
 * @slot - Two children, such as an avatar and text.
 */
export class FluxTimelineSubgrid extends StaticElement {
  static override styles = [styles];
}
