import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { $tooltipText } from '../../patterns/tooltip/hooks.js';
import { withTooltipPosition } from '../../patterns/tooltip/with-tooltip.js';
import { $isDrawer, $isExpanded, $usualIcon } from './hooks.js';
import { sidebarFor } from './registry.js';
import { sidebarButton } from './sidebar-button.js';

/** A button in the sidebar's header that collapses and expands it, and closes the drawer. */
export class FluxSidebarCollapse extends withTooltipPosition(sidebarButton(PressableElement), 'right') {
  get #inDrawer(): boolean {
    return !!sidebarFor(this)?.[$isDrawer];
  }

  get [$usualIcon](): string {
    return this.#inDrawer ? 'x-mark' : this[$isExpanded] ? 'chevron-double-left' : 'chevron-double-right';
  }

  /** In the drawer a tooltip would show as the focus arrived, and use up the first Escape. */
  override get [$tooltipText](): string {
    if (this.#inDrawer) return '';
    return this.tooltip || translate(this, this[$isExpanded] ? strings.collapseSidebar : strings.expandSidebar);
  }

  override [$controlAria](): Aria {
    return this.#inDrawer ? { 'aria-label': translate(this, strings.close) } : super[$controlAria]();
  }
}
