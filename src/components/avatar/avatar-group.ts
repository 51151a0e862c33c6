import { StaticElement } from '../../element/static-element.js';
import styles from './avatar-group.css';

/**
 * A row of avatars that overlap.
 *
 * @slot - The avatars.
 */
export class FluxAvatarGroup extends StaticElement {
  static override styles = [styles];
}
