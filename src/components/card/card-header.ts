import { keyword } from '../../element/attributes.js';
import { StaticElement } from '../../element/static-element.js';
import band from './band.css';
import styles from './card-header.css';
import sizes from './sizes.css';

/**
 * The top of a card, with the actions beside the headings. It also works outside a card.
 *
 * @slot - A heading, a subheading and actions.
 */
export class FluxCardHeader extends StaticElement {
  static override styles = [band, sizes, styles];

  /** The spacing, where it is not the card's. */
  @keyword(['', 'xs', 'sm', 'md', 'lg']) size!: '' | 'xs' | 'sm' | 'md' | 'lg';
}
