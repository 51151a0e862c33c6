import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag, keyword, openKeyword, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import type { Variant } from '../../element/keywords.js';
import { renderSwallowed } from '../../element/unclosed.js';
import styles from './separator.css';

/**
 * A rule between things, with a caption if you like. With none, its colour is the element's background, as in
 * `bg-red-200`.
 *
 * @csspart line - The rule at each side of the caption.
 * @csspart text - The caption.
 */
export class FluxSeparator extends FluxElement {
  static override styles: CSSResultGroup = styles;

  /** Which way the rule runs. */
  @keyword(['horizontal', 'vertical']) orientation!: 'horizontal' | 'vertical';

  /** Short for `orientation="vertical"`. */
  @flag() vertical!: boolean;

  /** `subtle` is fainter. */
  @openKeyword('') variant!: Variant<'' | 'subtle'>;

  /** Short for `variant="subtle"`. */
  @flag() faint!: boolean;

  /** A caption in the middle of the rule. */
  @text() text!: string;

  protected override render(): TemplateResult {
    const { text } = this;
    return html`
      <span part="line" role="separator" aria-orientation=${this.vertical ? 'vertical' : this.orientation}></span>
      ${text ? html`<span part="text">${text}</span><span part="line"></span>` : nothing}
      ${renderSwallowed()}
    `;
  }
}
