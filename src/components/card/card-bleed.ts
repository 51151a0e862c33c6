import { StaticElement } from '../../element/static-element.js';
import styles from './card-bleed.css';

/**
 * Media that reaches a card's sides, and its top or bottom when it comes first or last.
 *
 * @slot - An image, a video or anything else.
 */
export class FluxCardBleed extends StaticElement {
  static override styles = [styles];
}
