import type { Aria } from '../../element/aria.js';
import { keyword } from '../../element/attributes.js';
import { sides, type Side } from '../../element/props.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { SidebarButton } from './sidebar-button.js';
import { sidebarFor } from './switchboard.js';

/** A button in the sidebar's header that collapses and expands it, and closes the drawer. */
export class FluxSidebarCollapse extends SidebarButton {
  /** The side that the tooltip shows on. */
  @keyword(sides, { attribute: 'tooltip:position', fallback: 'right' }) override tooltipPosition!: Side;

  get #inDrawer(): boolean {
    return !!sidebarFor(this)?.isDrawer;
  }

  protected get usualIcon(): string {
    return this.#inDrawer ? 'x-mark' : this.isExpanded ? 'chevron-double-left' : 'chevron-double-right';
  }

  /** @internal In the drawer a tooltip would show as the focus arrived, and use up the first Escape. */
  override get tooltipText(): string {
    if (this.#inDrawer) return '';
    return this.tooltip || translate(this, this.isExpanded ? strings.collapseSidebar : strings.expandSidebar);
  }

  protected override controlAria(): Aria {
    return this.#inDrawer ? { 'aria-label': translate(this, strings.close) } : super.controlAria();
  }
}
