import { StaticElement } from '../../element/static-element.js';
import styles from './card-actions.css';

/**
 * A row of buttons at the end of a card's header or footer.
 *
 * @slot - The buttons.
 */
export class FluxCardActions extends StaticElement {
  static override styles = [styles];
}
