import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { keyword, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { renderSwallowed } from '../../element/unclosed.js';
import { iconVariants, type IconName, type IconVariant } from '../../icons/registry.js';
import { drawingOf } from '../../icons/render.js';
import styles from './icon.css';

/**
 * Any Heroicon, `loading`, or an icon of your own from `registerIcons`. It loads when first used, takes the colour of
 * the text, and is hidden from screen readers unless it has a `label`.
 *
 * @csspart icon - The box around the drawing.
 */
export class FluxIcon extends FluxElement {
  static override styles: CSSResultGroup = styles;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'aria-label'];
  }

  /** Which icon to show. */
  @text() name!: IconName | '';

  /** Another spelling of `name`. */
  @text() icon!: IconName | '';

  /** The style of drawing: `outline` and `solid` are 24px, `mini` 20px and `micro` 16px. */
  @keyword(iconVariants) variant!: IconVariant;

  /** What the icon means, for one that stands without text. */
  @text() label!: string;

  protected override render(): TemplateResult {
    const name = this.name || this.icon;
    const label = this.label || this.ariaLabel;
    return html`
      <span
        class="icon"
        part="icon"
        role=${label ? 'img' : nothing}
        aria-label=${label || nothing}
        aria-hidden=${label ? nothing : 'true'}
      >${name && drawingOf(this, name, this.variant)}</span>
      ${renderSwallowed()}
    `;
  }
}
