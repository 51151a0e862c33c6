import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag, openKeyword, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import type { Variant } from '../../element/keywords.js';
import { renderIcon } from '../../icons/render.js';
import { withColor } from '../../patterns/props/color.js';
import { withIcon, withIconVariant } from '../../patterns/props/icons.js';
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
 * @attr color - A colour in place of the variant's.
 * @attr icon - An icon before the content.
 */
export class FluxCallout extends withIconVariant(withIcon(withColor(FluxElement)), 'mini') {
  static override styles: CSSResultGroup = [palette, styles];

  /** What kind of message it is. */
  @openKeyword('secondary') variant!: Variant<'secondary' | 'info' | 'success' | 'warning' | 'danger'>;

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
