import { keyword } from '../../element/attributes.js';
import { StaticElement } from '../../element/static-element.js';
import band from './band.css';
import styles from './card-footer.css';
import sizes from './sizes.css';

/**
 * The bottom of a card, with the actions at its end. It also works outside a card.
 *
 * @slot - Text and actions.
 */
export class FluxCardFooter extends StaticElement {
  static override styles = [band, sizes, styles];

  /** The spacing, where it is not the card's. */
  @keyword(['', 'xs', 'sm', 'md', 'lg']) size!: '' | 'xs' | 'sm' | 'md' | 'lg';
}
