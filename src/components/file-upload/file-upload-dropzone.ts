import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $setState } from '../../element/hooks.js';
import { Parent } from '../../element/relations.js';
import { renderSwallowed } from '../../element/unclosed.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import { withIcon } from '../../patterns/props/icons.js';
import styles from './file-upload-dropzone.css';
import { $isDragging } from './hooks.js';
import { dropzoneRelation } from './relations.js';

/**
 * The usual face of a `flux-file-upload`. It shows a spinner while the upload has `data-loading`.
 *
 * @csspart icon - The icon, or the spinner.
 * @csspart heading - The heading.
 * @csspart text - The text.
 * @csspart bar - The filled part of the progress bar.
 * @cssstate dragging - Files are held over the upload.
 */
export class FluxFileUploadDropzone extends withIcon(FluxElement, 'cloud-arrow-up') {
  static override styles: CSSResultGroup = styles;

  /** What to do, in place of "Drop files here or click to browse". */
  @text() heading!: string;

  /** A second line, such as the kinds and sizes that are taken. */
  @text() text!: string;

  /** Puts the icon beside the words, in a lower box. */
  @flag() inline!: boolean;

  /** Shows a progress bar in place of the text during an upload, and no spinner. */
  @flag() withProgress!: boolean;

  readonly #upload = new Parent(this, dropzoneRelation, 'flux-file-upload');

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    // Its words name the upload's button.
    this.#upload.element?.requestUpdate();
  }

  #renderProgress(percent: number): TemplateResult {
    return html`<div role="progressbar" aria-label=${translate(this, strings.progress)} aria-valuenow=${percent}>
      <div class="track"><div part="bar"></div></div>${percent}%
    </div>`;
  }

  protected override render(): TemplateResult {
    const upload = this.#upload.element;
    const isLoading = upload?.hasAttribute('data-loading');
    const text = this.text ? html`<div part="text">${this.text}</div>` : nothing;
    this[$setState]('dragging', upload?.[$isDragging]);
    return html`${renderIcon(this, isLoading && !this.withProgress ? 'loading' : this.icon, 'solid')}
      <div class="words">
        <div part="heading">${this.heading || translate(this, strings.dropFiles)}</div>
        ${isLoading && this.withProgress ? this.#renderProgress(upload!.progress) : text}
      </div>
      ${renderSwallowed()}`;
  }
}
