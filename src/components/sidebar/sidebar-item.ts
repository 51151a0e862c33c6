import type { CSSResultGroup } from 'lit';
import { keyword } from '../../element/attributes.js';
import { sides, type Side } from '../../element/props.js';
import { textOf } from '../../element/text.js';
import { FluxNavlistItem } from '../navlist/navlist-item.js';
import { InSidebar } from './in-sidebar.js';
import rail from './rail.css';
import styles from './sidebar-item.css';

/**
 * A link in a sidebar, or with no `href` a button. In a collapsed sidebar its label is its tooltip.
 *
 * @cssstate collapsed - The sidebar is a rail of icons.
 */
export class FluxSidebarItem extends FluxNavlistItem {
  static override styles: CSSResultGroup = [FluxNavlistItem.styles, rail, styles];

  /** The side that the tooltip shows on. */
  @keyword(sides, { attribute: 'tooltip:position', fallback: 'right' }) override tooltipPosition!: Side;

  readonly #sidebar = new InSidebar(this);

  override get tooltipText(): string {
    return this.tooltip || (this.#sidebar.isRail ? textOf(this) : '');
  }
}
