import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { keyword, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { iconVariants, type IconName, type IconVariant } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';
import styles from './callout-heading.css';

/**
 * The first line of a callout.
 *
 * @slot - The text.
 * @slot icon - Replaces the `icon` attribute.
 * @csspart icon - The icon.
 */
export class FluxCalloutHeading extends FluxElement {
  static override styles: CSSResultGroup = styles;

  /** An icon before the text. */
  @text() icon!: IconName | '';

  /** The icon's style. */
  @keyword(iconVariants, { attribute: 'icon:variant', fallback: 'mini' }) iconVariant!: IconVariant;

  protected override render(): TemplateResult {
    return html`<slot name="icon">${renderIcon(this, this.icon, this.iconVariant)}</slot><slot></slot>`;
  }
}
