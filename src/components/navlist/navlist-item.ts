import type { CSSResultGroup } from 'lit';
import { NavItem } from './nav-item.js';
import styles from './navlist-item.css';

/** A link in a navlist, or with no `href` a button. */
export class FluxNavlistItem extends NavItem {
  static override styles: CSSResultGroup = [NavItem.styles, styles];
}
