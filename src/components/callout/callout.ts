import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag, keyword, openKeyword, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { colors, type Color, type Variant } from '../../element/props.js';
import { iconVariants, type IconName, type IconVariant } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';
import palette from '../../theme/colors.css';
import styles from './callout.css';

/**
 * A message that stands out from the page. To have one announced when it appears, give it `role="alert"`.
 *
 * @slot - A `flux-callout-heading`, a `flux-callout-text`, or anything.
 * @slot icon - Replaces the `icon` attribute.
 * @slot actions - Buttons below the text, or beside it when `inline`.
 * @slot controls - A button in the corner, such as one that dismisses the callout.
 * @csspart icon - The icon.
 * @csspart content - The box around the heading and the text.
 */
export class FluxCallout extends FluxElement {
  static override styles: CSSResultGroup = [palette, styles];

  /** What kind of message it is. */
  @openKeyword('secondary') variant!: Variant<'secondary' | 'info' | 'success' | 'warning' | 'danger'>;

  /** A colour in place of the variant's. */
  @keyword(colors) color!: Color;

  /** An icon before the content. */
  @text() icon!: IconName | '';

  /** The icon's style. */
  @keyword(iconVariants, { attribute: 'icon:variant', fallback: 'mini' }) iconVariant!: IconVariant;

  /** Short for a `flux-callout-heading`. */
  @text() heading!: string;

  /** Short for a `flux-callout-text`. */
  @text() text!: string;

  /** Puts the actions beside the text, where there is room. */
  @flag() inline!: boolean;

  /** A slot that is a box of its own would leave a gap when empty. */
  #markFilled(event: Event): void {
    const slot = event.currentTarget as HTMLSlotElement;
    slot.hidden = !slot.assignedElements().length;
  }

  protected override render(): TemplateResult {
    const { heading, text } = this;
    return html`
      <slot name="icon">${renderIcon(this, this.icon, this.iconVariant)}</slot>
      <div id="body">
        <div part="content">
          ${heading ? html`<flux-callout-heading>${heading}</flux-callout-heading>` : nothing}
          ${text ? html`<flux-callout-text>${text}</flux-callout-text>` : nothing}
          <slot></slot>
        </div>
        <slot name="actions" hidden @slotchange=${this.#markFilled}></slot>
      </div>
      <slot name="controls" hidden @slotchange=${this.#markFilled}></slot>
    `;
  }
}
