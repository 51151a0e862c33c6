import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { FluxElement } from '../../element/element.js';
import { renderIcon } from '../../icons/render.js';
import { withIcon, withIconVariant } from '../../patterns/props/icons.js';
import styles from './callout-heading.css';

/**
 * The first line of a callout.
 *
 * @slot - The text.
 * @slot icon - Replaces the `icon` attribute.
 * @csspart icon - The icon.
 */
export class FluxCalloutHeading extends withIconVariant(withIcon(FluxElement), 'mini') {
  static override styles: CSSResultGroup = styles;

  protected override render(): TemplateResult {
    return html`<slot name="icon">${renderIcon(this, this.icon, this.iconVariant)}</slot><slot></slot>`;
  }
}
