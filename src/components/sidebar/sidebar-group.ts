import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { $renderNow } from '../../element/hooks.js';
import { DisclosureElement } from '../../patterns/disclosure/disclosure.js';
import { $hasButton, $pressed, $renderButton, $showsItems } from '../../patterns/navigation/hooks.js';
import { navGroup } from '../../patterns/navigation/nav-group.js';
import { withIcon } from '../../patterns/props/icons.js';
import { InSidebar } from './in-sidebar.js';
import styles from './sidebar-group.css';

/**
 * Items of a sidebar under a heading. In a collapsed sidebar its icon stands for it, and expands the sidebar. With no
 * icon, a plain group shows its items there, and an expandable one is hidden.
 *
 * @cssstate collapsed - The sidebar is a rail of icons.
 * @attr icon - An icon before the heading of an expandable group, and in place of the group in a collapsed sidebar.
 */
export class FluxSidebarGroup extends withIcon(navGroup(DisclosureElement)) {
  static override styles: CSSResultGroup = [super.styles, styles];

  readonly #sidebar = new InSidebar(this);

  get #isFolded(): boolean {
    return this.#sidebar.isRail && (this.expandable || !!this.icon);
  }

  override get [$hasButton](): boolean {
    return super[$hasButton] || this.#isFolded;
  }

  override get [$showsItems](): boolean {
    return super[$showsItems] && !this.#isFolded;
  }

  override [$pressed](): void {
    if (!this.#sidebar.isRail) return super[$pressed]();
    this.#sidebar.element!.collapsed = false;
    this.expanded = true;
    this[$renderNow]();
    // A group that is not expandable has lost its button, and the focus with it.
    if (!this[$hasButton]) this.querySelector('flux-sidebar-item')?.focus();
  }

  [$renderButton](): TemplateResult {
    return html`<flux-sidebar-item
      part="heading"
      icon=${this.icon || nothing}
      icon-trailing="chevron-down"
      aria-expanded=${this[$showsItems]}
      @click=${this[$pressed]}
    >${this.heading}</flux-sidebar-item>`;
  }
}
