import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { emit } from '../../dom/events.js';
import { $beforeRender, $connected, $setState } from '../../element/hooks.js';
import type { ElementClass } from '../../element/mixin.js';
import { renderSwallowed } from '../../element/unclosed.js';
import { renderIcon } from '../../icons/render.js';
import { $pressed, $renderControl } from '../../patterns/pressable/hooks.js';
import type { PressableElement } from '../../patterns/pressable/pressable.js';
import { submitter } from '../../patterns/pressable/submitter.js';
import { withIcon } from '../../patterns/props/icons.js';
import inset from '../../patterns/props/inset.css';
import { withInset } from '../../patterns/props/inset.js';
import { $renderTooltip } from '../../patterns/tooltip/hooks.js';
import { withTooltip } from '../../patterns/tooltip/with-tooltip.js';
import { $isDrawer, $isExpanded, $isRail, $usualIcon } from './hooks.js';
import { sidebarFor, toggles } from './registry.js';
import styles from './sidebar-button.css';

/**
 * A button that works the nearest collapsible sidebar. It hides while that has nothing to do.
 *
 * @csspart icon - The icon.
 * @cssstate idle - The screen is wide, and the sidebar collapses only on a narrow one.
 * @fires flux-sidebar-toggle - It was pressed. The event bubbles to the window, where the sidebar hears it.
 * @attr icon - An icon in place of the usual one.
 */
export function sidebarButton<T extends ElementClass<PressableElement>>(Base: T) {
  abstract class SidebarButton extends withIcon(withInset(withTooltip(submitter(Base)))) {
    static override styles: CSSResultGroup = [Base.styles, inset, styles];

    abstract get [$usualIcon](): string;

    /** Whether the sidebar is showing in full. */
    get [$isExpanded](): boolean {
      const sidebar = sidebarFor(this);
      return sidebar?.[$isDrawer] ? sidebar.open : !sidebar?.[$isRail];
    }

    override [$connected](): void {
      super[$connected]();
      toggles.add(this);
      this.requestUpdate();
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      toggles.delete(this);
    }

    override [$pressed](): void {
      emit(this, 'flux-sidebar-toggle', { bubbles: true, composed: true });
    }

    override [$controlAria](): Aria {
      return { ...super[$controlAria](), 'aria-expanded': this[$isExpanded] };
    }

    override [$beforeRender](): void {
      super[$beforeRender]();
      const sidebar = sidebarFor(this);
      this[$setState]('idle', sidebar && !sidebar[$isDrawer] && sidebar.collapsible !== true);
    }

    protected override render(): TemplateResult {
      const icon = renderIcon(this, this.icon || this[$usualIcon], 'mini', 'icon', this.icon ? '' : 'directional');
      return html`${this[$renderControl](icon)}${this[$renderTooltip]()}${renderSwallowed()}`;
    }
  }
  return SidebarButton;
}
