import { html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import type { Aria } from '../../element/aria.js';
import { keywords, text } from '../../element/attributes.js';
import { emit } from '../../element/events.js';
import inset from '../../element/inset.css';
import { sides } from '../../element/props.js';
import { renderSwallowed } from '../../element/unclosed.js';
import type { IconName } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';
import { PressableWithTooltip } from '../../overlay/with-tooltip.js';
import styles from './sidebar-button.css';
import { sidebarFor, toggles } from './switchboard.js';

/**
 * A button that works the nearest collapsible sidebar. It hides while that has nothing to do.
 *
 * @csspart icon - The icon.
 * @cssstate idle - The screen is wide, and the sidebar collapses only on a narrow one.
 * @fires flux-sidebar-toggle - It was pressed. The event bubbles to the window, where the sidebar hears it.
 */
export abstract class SidebarButton extends PressableWithTooltip {
  static override styles: CSSResultGroup = [PressableWithTooltip.styles, inset, styles];

  /** An icon in place of the usual one. */
  @text() icon!: IconName | '';

  /** The sides whose padding is cancelled, to line the icon up with what is around it. With no value, all four. */
  @keywords(sides) inset!: string;

  /** @internal */
  protected abstract get usualIcon(): string;

  /** @internal Whether the sidebar is showing in full. */
  protected get isExpanded(): boolean {
    const sidebar = sidebarFor(this);
    return sidebar?.isDrawer ? sidebar.open : !sidebar?.isRail;
  }

  protected override connected(): void {
    super.connected();
    toggles.add(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    toggles.delete(this);
  }

  protected override pressed(): void {
    emit(this, 'flux-sidebar-toggle', { bubbles: true, composed: true });
  }

  protected override controlAria(): Aria {
    return { ...super.controlAria(), 'aria-expanded': this.isExpanded };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const sidebar = sidebarFor(this);
    this.setState('idle', sidebar && !sidebar.isDrawer && sidebar.collapsible !== true);
  }

  protected override render(): TemplateResult {
    const icon = renderIcon(this, this.icon || this.usualIcon, 'mini', 'icon', this.icon ? '' : 'directional');
    return html`${this.renderControl(icon)}${this.renderTooltip()}${renderSwallowed()}`;
  }
}
