import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { $isDisabled } from '../../element/hooks.js';
import type { FluxFileUpload } from './file-upload.js';

/** An upload's own list of files. An image has a preview, whose address lasts as long as the image is listed. */
export class ListedFiles implements ReactiveController {
  readonly #host: FluxFileUpload;
  readonly #remove: (file: File) => void;
  readonly #previews = new Map<File, string>();

  constructor(host: FluxFileUpload, remove: (file: File) => void) {
    this.#host = host;
    this.#remove = remove;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#releasePreviews([]);
  }

  #releasePreviews(kept: readonly File[]): void {
    for (const [file, address] of this.#previews) {
      if (!kept.includes(file) && this.#previews.delete(file)) URL.revokeObjectURL(address);
    }
  }

  #previewOf(file: File): string | undefined {
    if (file.type.startsWith('image/') && this.#host.isConnected && !this.#previews.has(file)) {
      this.#previews.set(file, URL.createObjectURL(file));
    }
    return this.#previews.get(file);
  }

  render(files: readonly File[]): TemplateResult | typeof nothing {
    this.#releasePreviews(files);
    if (!files.length) return nothing;
    const renderItem = (file: File): TemplateResult => html`<li>
      <flux-file-item part="item" heading=${file.name} size=${file.size} image=${this.#previewOf(file) ?? nothing}>
        <flux-file-item-remove slot="actions" ?disabled=${this.#host[$isDisabled]} @click=${() => this.#remove(file)}></flux-file-item-remove>
      </flux-file-item>
    </li>`;
    return html`<ul part="list">${repeat(files, (file) => file, renderItem)}</ul>`;
  }
}
