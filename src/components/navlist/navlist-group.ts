import { html, type TemplateResult } from 'lit';
import { NavGroup } from './nav-group.js';

/** Items of a navlist under a heading, which may open and close. */
export class FluxNavlistGroup extends NavGroup {
  protected renderButton(): TemplateResult {
    return html`<flux-navlist-item part="heading" icon-trailing="chevron-down" aria-expanded=${this.expanded} @click=${this.pressed}>${this.heading}</flux-navlist-item>`;
  }
}
