import { StaticElement } from '../../element/static-element.js';
import styles from './item-media.css';

/**
 * What leads an item.
 *
 * @slot - An icon, an avatar or a picture.
 */
export class FluxItemMedia extends StaticElement {
  static override styles = [styles];
}
