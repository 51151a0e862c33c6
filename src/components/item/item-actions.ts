import { StaticElement } from '../../element/static-element.js';
import styles from './item-actions.css';

/**
 * What ends an item. Where that is narrow, buttons with words go below the text.
 *
 * @slot - Buttons, a switch, or anything.
 */
export class FluxItemActions extends StaticElement {
  static override styles = [styles];
}
