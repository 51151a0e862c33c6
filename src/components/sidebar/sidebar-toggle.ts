import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { $usualIcon } from './hooks.js';
import { sidebarButton } from './sidebar-button.js';

/** A button, usually in the header, that opens the drawer on a narrow screen and collapses the sidebar on a wide one. */
export class FluxSidebarToggle extends sidebarButton(PressableElement) {
  get [$usualIcon](): string {
    return 'bars-2';
  }

  override [$controlAria](): Aria {
    return { 'aria-label': translate(this, strings.toggleSidebar), ...super[$controlAria]() };
  }
}
