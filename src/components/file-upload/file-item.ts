import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag, number, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { languageOf } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import { withIcon } from '../../patterns/props/icons.js';
import styles from './file-item.css';
import { formatSize } from './file-rules.js';

/**
 * One file in a list that the page keeps.
 *
 * @slot actions - Buttons at the end, such as a `flux-file-item-remove`.
 * @attr icon - The icon, where there is no image.
 * @csspart icon - The icon.
 * @csspart image - The preview.
 * @csspart heading - The name.
 * @csspart text - The second line.
 */
export class FluxFileItem extends withIcon(FluxElement, 'document') {
  static override styles: CSSResultGroup = styles;

  /** The file's name. */
  @text() heading!: string;

  /** A second line, in place of the size. */
  @text() text!: string;

  /** The size in bytes, which is shown in B, KB, MB or GB. */
  @number({ fallback: null }) size!: number | null;

  /** The address of a preview. */
  @text() image!: string;

  /** Shows that something is wrong with the file. Say what in `text`. */
  @flag() invalid!: boolean;

  #brokenImage = '';

  #onError(): void {
    this.#brokenImage = this.image;
    this.requestUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'heading')
      for (const button of this.querySelectorAll('flux-file-item-remove')) button.requestUpdate?.();
  }

  protected override render(): TemplateResult {
    const { image, size } = this;
    const text = this.text || (size === null ? '' : formatSize(size, languageOf(this)));
    const media =
      image && image !== this.#brokenImage
        ? html`<img part="image" alt="" src=${image} @error=${this.#onError}>`
        : renderIcon(this, this.icon);
    return html`<div class="media">${media}</div>
      <div class="words">
        <div part="heading"><bdi>${this.heading}</bdi></div>
        ${text ? html`<div part="text"><bdi>${text}</bdi></div>` : nothing}
      </div>
      <slot></slot><slot name="actions"></slot>`;
  }
}
