import { StaticElement } from '../../element/static-element.js';
import styles from './card-body.css';

/**
 * The main content of a card, between its header and footer.
 *
 * @slot - Anything.
 */
export class FluxCardBody extends StaticElement {
  static override styles = [styles];
}
