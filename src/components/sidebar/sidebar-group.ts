import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { text } from '../../element/attributes.js';
import type { IconName } from '../../icons/registry.js';
import { NavGroup } from '../navlist/nav-group.js';
import { InSidebar } from './in-sidebar.js';
import styles from './sidebar-group.css';

/**
 * Items of a sidebar under a heading. In a collapsed sidebar it shows only if it has an icon, which expands the sidebar.
 *
 * @cssstate collapsed - The sidebar is a rail of icons.
 */
export class FluxSidebarGroup extends NavGroup {
  static override styles: CSSResultGroup = [NavGroup.styles, styles];

  /** An icon before the heading of an expandable group, and in place of the group in a collapsed sidebar. */
  @text() icon!: IconName | '';

  readonly #sidebar = new InSidebar(this);

  protected override get hasButton(): boolean {
    return super.hasButton || this.#sidebar.isRail;
  }

  protected override get showsItems(): boolean {
    return super.showsItems && !this.#sidebar.isRail;
  }

  protected override pressed(): void {
    if (!this.#sidebar.isRail) return super.pressed();
    this.#sidebar.element!.collapsed = false;
    this.expanded = true;
    this.renderNow();
    // A group that is not expandable has lost its button, and the focus with it.
    if (!this.hasButton) this.querySelector('flux-sidebar-item')?.focus();
  }

  protected renderButton(): TemplateResult {
    return html`<flux-sidebar-item
      part="heading"
      icon=${this.icon || nothing}
      icon-trailing="chevron-down"
      aria-expanded=${this.showsItems}
      @click=${this.pressed}
    >${this.heading}</flux-sidebar-item>`;
  }
}
