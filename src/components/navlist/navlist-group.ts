import { html, type TemplateResult } from 'lit';
import { DisclosureElement } from '../../patterns/disclosure/disclosure.js';
import { $pressed, $renderButton } from '../../patterns/navigation/hooks.js';
import { navGroup } from '../../patterns/navigation/nav-group.js';

/** Items of a navlist under a heading, which may open and close. */
export class FluxNavlistGroup extends navGroup(DisclosureElement) {
  [$renderButton](): TemplateResult {
    return html`<flux-navlist-item part="heading" icon-trailing="chevron-down" aria-expanded=${this.expanded} @click=${this[$pressed]}>${this.heading}</flux-navlist-item>`;
  }
}
