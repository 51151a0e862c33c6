import { flag, openKeyword } from '../../element/attributes.js';
import boxed from '../../element/boxed.css';
import type { Variant } from '../../element/props.js';
import { StaticElement } from '../../element/static-element.js';
import styles from './navbar.css';

/**
 * A row of links. Where a page has several, name each with `aria-label`.
 *
 * @slot - The items.
 */
export class FluxNavbar extends StaticElement {
  static override styles = [boxed, styles];

  /** Scrolls sideways where there is no room, in place of wrapping. */
  @flag() scrollable!: boolean;

  /** A name for your CSS to select on. There is one built-in look. */
  @openKeyword('') variant!: Variant<''>;

  protected override get wrapper(): string {
    return 'nav';
  }
}
