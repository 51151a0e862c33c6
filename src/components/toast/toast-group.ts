import { flag, keywords } from '../../element/attributes.js';
import { StaticElement } from '../../element/static-element.js';
import { toastPositions, type ToastPosition } from './positions.js';
import styles from './toast-group.css';

/**
 * Piles toasts on one another. They spread out on hover and on focus.
 *
 * @slot - One `flux-toast`.
 */
export class FluxToastGroup extends StaticElement {
  static override styles = [styles];

  /** The corner or edge of the screen. */
  @keywords(toastPositions, { fallback: 'bottom end' }) position!: ToastPosition;

  /** Keeps the toasts spread out. */
  @flag() expanded!: boolean;
}
