import { StaticElement } from '../../element/static-element.js';
import styles from './item-group.css';

/**
 * Items on one surface, with a line between each two.
 *
 * @slot - The items.
 */
export class FluxItemGroup extends StaticElement {
  static override styles = [styles];
}
