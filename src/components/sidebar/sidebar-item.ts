import type { CSSResultGroup } from 'lit';
import { textOf } from '../../dom/content.js';
import { $tooltipText } from '../../patterns/tooltip/hooks.js';
import { withTooltipPosition } from '../../patterns/tooltip/with-tooltip.js';
import { FluxNavlistItem } from '../navlist/navlist-item.js';
import { InSidebar } from './in-sidebar.js';
import rail from './rail.css';
import styles from './sidebar-item.css';

/**
 * A link in a sidebar, or with no `href` a button. In a collapsed sidebar its label is its tooltip.
 *
 * @cssstate collapsed - The sidebar is a rail of icons.
 */
export class FluxSidebarItem extends withTooltipPosition(FluxNavlistItem, 'right') {
  static override styles: CSSResultGroup = [FluxNavlistItem.styles, rail, styles];

  readonly #sidebar = new InSidebar(this);

  override get [$tooltipText](): string {
    return this.tooltip || (this.#sidebar.isRail ? textOf(this) : '');
  }
}
