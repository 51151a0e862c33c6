import type { Aria } from '../../element/aria.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { SidebarButton } from './sidebar-button.js';

/** A button, usually in the header, that opens the drawer on a narrow screen and collapses the sidebar on a wide one. */
export class FluxSidebarToggle extends SidebarButton {
  protected get usualIcon(): string {
    return 'bars-2';
  }

  protected override controlAria(): Aria {
    return { 'aria-label': translate(this, strings.toggleSidebar), ...super.controlAria() };
  }
}
