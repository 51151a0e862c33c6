import { $wrapper } from '../../a11y/hooks.js';
import { withSemanticWrapper } from '../../a11y/semantic-wrapper.js';
import boxed from '../../a11y/wrapper-box.css';
import { flag, openKeyword } from '../../element/attributes.js';
import type { Variant } from '../../element/keywords.js';
import { StaticElement } from '../../element/static-element.js';
import styles from './navbar.css';

/**
 * A row of links. Where a page has several, name each with `aria-label`.
 *
 * @slot - The items.
 */
export class FluxNavbar extends withSemanticWrapper(StaticElement) {
  static override styles = [boxed, styles];

  /** Scrolls sideways where there is no room, in place of wrapping. */
  @flag() scrollable!: boolean;

  /** A name for your CSS to select on. There is one built-in look. */
  @openKeyword('') variant!: Variant<''>;

  get [$wrapper](): string {
    return 'nav';
  }
}
