import type { ReactiveController } from 'lit';
import type { FluxElement } from '../../element/element.js';

interface Options {
  isLocked(): boolean;
  /** `folders` are those of the files that are really folders, which cannot be sent. */
  receive(files: File[], folders: File[]): void;
}

const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');

/** Takes the files that are dropped on an element, or pasted while it has the focus. */
export class FileReceiver implements ReactiveController {
  readonly #host: FluxElement;
  readonly #options: Options;
  /** How many elements, one inside the other, the dragged files have entered and not left. */
  #depth = 0;

  constructor(host: FluxElement, options: Options) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
    host.addEventListener('dragenter', (event) => this.#onDrag(event, this.#depth + 1));
    host.addEventListener('dragover', (event) => this.#onDrag(event, this.#depth || 1));
    host.addEventListener('dragleave', () => this.#setDepth(Math.max(this.#depth - 1, 0)));
    host.addEventListener('drop', (event) => {
      this.#setDepth(0);
      this.#take(event, event.dataTransfer);
    });
    // A paste goes to where the selection is, which a button does not take with the focus.
    host.addEventListener('focusin', () => host.ownerDocument.addEventListener('paste', this.#onPaste));
    host.addEventListener('focusout', () => this.hostDisconnected());
  }

  get isDragging(): boolean {
    return this.#depth > 0;
  }

  hostDisconnected(): void {
    this.#host.ownerDocument.removeEventListener('paste', this.#onPaste);
  }

  #setDepth(depth: number): void {
    if (!depth !== !this.#depth) this.#host.requestUpdate();
    this.#depth = depth;
  }

  #onDrag(event: DragEvent, depth: number): void {
    if (!hasFiles(event)) return;
    // Also while locked: the browser would otherwise leave the page to show the file.
    event.preventDefault();
    const isLocked = this.#options.isLocked();
    event.dataTransfer!.dropEffect = isLocked ? 'none' : 'copy';
    if (!isLocked) this.#setDepth(depth);
  }

  readonly #onPaste = (event: ClipboardEvent): void => this.#take(event, event.clipboardData);

  #take(event: Event, transfer: DataTransfer | null): void {
    if (!transfer?.files.length || event.defaultPrevented) return;
    event.preventDefault();
    const files = [...transfer.files];
    const items = [...transfer.items].filter(({ kind }) => kind === 'file');
    const folders = files.filter((_, at) => items[at]?.webkitGetAsEntry()?.isDirectory);
    if (!this.#options.isLocked()) this.#options.receive(files, folders);
  }
}
