import type { CSSResultGroup } from 'lit';
import { flag } from '../../element/attributes.js';
import { hasContent, watchContent } from '../../element/text.js';
import { NavItem } from '../navlist/nav-item.js';
import styles from './navbar-item.css';

/**
 * A link in a navbar, or with no `href` a button, such as the trigger of a dropdown.
 *
 * @cssstate square - The item is square, by its attribute or because it has only an icon.
 */
export class FluxNavbarItem extends NavItem {
  static override styles: CSSResultGroup = [NavItem.styles, styles];

  /** As wide as it is high. An item that has only an icon is square unless this is `false`. */
  @flag({ fallback: null }) square!: boolean | null;

  protected override willUpdate(): void {
    watchContent(this, this);
    this.setState('square', this.square ?? !(hasContent(this) || this.badge || this.iconTrailing));
  }
}
