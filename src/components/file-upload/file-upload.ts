import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { textOf, watchContent } from '../../dom/content.js';
import { afterDispatch, emit } from '../../dom/events.js';
import { isMatch } from '../../dom/tree.js';
import { attribute, flag, nativeFlag, number, text } from '../../element/attributes.js';
import { withOwnEditListeners } from '../../element/edit-listeners.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $isDisabled, $setState } from '../../element/hooks.js';
import { Children } from '../../element/relations.js';
import { formControl } from '../../forms/form-control.js';
import type { FormValue } from '../../forms/form-value.js';
import {
  $activated,
  $formState,
  $formValue,
  $native,
  $renderField,
  $reset,
  $restore,
  $showsMessages,
  $syncForm,
  $userEdited,
  $valueChanged,
} from '../../forms/hooks.js';
import { interceptInput } from '../../forms/native.js';
import * as strings from '../../i18n/en.js';
import { languageOf, translate } from '../../i18n/translate.js';
import type { Phrase } from '../../i18n/translations.js';
import { FileReceiver } from './file-receiver.js';
import { fileListOf, formatSize, isAccepted, isSameFile, readSize } from './file-rules.js';
import styles from './file-upload.css';
import { $isDragging } from './hooks.js';
import { ListedFiles } from './listed-files.js';
import { dropzoneRelation } from './relations.js';

type Reason = 'type' | 'size' | 'count' | 'folder';

const phrases: Record<Reason, Phrase> = {
  type: strings.fileWrongType,
  size: strings.fileTooLarge,
  count: strings.fileTooMany,
  folder: strings.fileIsFolder,
};

const byteSize = attribute(readSize, {}, undefined, (size) => readSize(size) === null && 'a size, such as 2048 or 5MB');

/** What keeps a click for itself. Any other button in the content opens the dialog. */
const ownsClicks = 'a[href],input,select,textarea,flux-file-item-remove';

/**
 * Takes files by a click, a drop, a paste or the keyboard. To a form and to Livewire it is a file input.
 *
 * @slot - A `flux-file-upload-dropzone`, or any markup. Without either it shows a dropzone of its own.
 * @fires {CustomEvent<{ file: File; reason: 'type' | 'size' | 'count' | 'folder' }>} refuse - A file was not taken.
 * @fires {CustomEvent<{ file: File; index: number }>} remove - The user has taken a file off the list.
 * @fires cancel - The user closed the dialog with no choice.
 * @csspart control - The button that lies under the content.
 * @csspart list - The list of files.
 * @csspart item - Each file in the list.
 * @csspart refusals - The messages about files that were not taken.
 * @cssstate dragging - Files are held over it. It also has `data-dragging` then.
 * @cssprop --flux-file-upload-progress - For the content to read: `progress`, as in `42%`.
 * @cssprop --flux-file-upload-progress-as-string - The same in quotes, for `content`.
 */
export class FluxFileUpload extends withOwnEditListeners(formControl(FluxElement)) {
  static override styles: CSSResultGroup = [super.styles, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'data-loading', 'data-dragging'];
  }

  /** Takes several files. */
  @nativeFlag() multiple!: boolean;

  /** The kinds of file that it takes, as on a native input. It holds for drops and pastes too. */
  @text() accept!: string;

  /** The largest file that it takes, in bytes. The attribute may have a unit: `500KB`, `5MB`. */
  @byteSize maxSize!: number | null;

  /** The most files that it holds, with `multiple`. */
  @number({ fallback: null }) maxFiles!: number | null;

  /** Lists the files, with previews and remove buttons. With `multiple`, new files then join those that it has. */
  @flag() list!: boolean;

  readonly #dropzones = new Children(this, dropzoneRelation);
  readonly #receiver = new FileReceiver(this, {
    isLocked: () => this[$isDisabled],
    receive: (files, folders) => this.#receive(files, folders),
  });
  readonly #listed = new ListedFiles(this, (file) => this.#remove(file));
  #files: readonly File[] = [];
  #refused: { file: File; reason: Reason }[] = [];
  #progress = 0;
  #native?: HTMLInputElement;

  /** Always `file`, by which bindings know how to treat it. */
  get type(): string {
    return 'file';
  }

  /** The files that it holds and posts. It also takes an array. */
  get files(): FileList {
    return fileListOf(this.#files);
  }

  set files(files: FileList | readonly File[] | null) {
    this.#files = [...(files ?? [])].slice(0, this.multiple ? undefined : 1);
    this[$valueChanged]();
  }

  /** As on a native file input: the first file's name after `C:\fakepath\`. Assigning `''` empties it. */
  get value(): string {
    return this.#files[0] ? `C:\\fakepath\\${this.#files[0].name}` : '';
  }

  set value(value: string | null) {
    if (!value) this.files = null;
  }

  /** How much of an upload is done, from 0 to 100. The Livewire adapter sets it. */
  get progress(): number {
    return this.#progress;
  }

  set progress(percent: number) {
    this.#progress = Math.min(Math.max(Math.round(percent) || 0, 0), 100);
    this.requestUpdate();
  }

  /** Opens the browser's dialog. */
  showPicker(): void {
    if (!this[$isDisabled]) this[$native].click();
  }

  get [$isDragging](): boolean {
    return this.#receiver.isDragging;
  }

  /** It opens the dialog and words the message. It is emptied after each choice, so that the same file can come again. */
  get [$native](): HTMLInputElement {
    if (this.#native) return this.#native;
    const native = (this.#native = Object.assign(document.createElement('input'), { type: 'file', hidden: true }));
    interceptInput(native, (event) => event.stopImmediatePropagation());
    native.addEventListener('click', (event) => event.stopPropagation());
    native.addEventListener('cancel', () => emit(this, 'cancel', { bubbles: true }));
    native.addEventListener('change', () => {
      const chosen = [...native.files!];
      native.value = '';
      if (chosen.length) this.#receive(chosen);
    });
    return native;
  }

  get #limit(): number {
    return this.multiple ? (this.maxFiles ?? Infinity) : 1;
  }

  #receive(offered: File[], folders: File[] = []): void {
    const kept = this.list && this.multiple ? this.#files : [];
    const added: File[] = [];
    const reasonAgainst = (file: File): Reason | undefined => {
      if (folders.includes(file)) return 'folder';
      if (!isAccepted(file, this.accept)) return 'type';
      if (file.size > (this.maxSize ?? Infinity)) return 'size';
      return kept.length + added.length < this.#limit ? undefined : 'count';
    };

    this.#refused = [];
    for (const file of offered.filter((each) => !kept.some((other) => isSameFile(each, other)))) {
      const reason = reasonAgainst(file);
      if (reason) this.#refused.push({ file, reason });
      else added.push(file);
    }
    this.requestUpdate();
    for (const detail of this.#refused) this.dispatchEvent(new CustomEvent('refuse', { bubbles: true, detail }));
    if (!added.length) return;
    this.#files = [...kept, ...added];
    this[$userEdited]();
  }

  #remove(file: File): void {
    const index = this.#files.indexOf(file);
    this.#files = this.#files.toSpliced(index, 1);
    this.#refused = [];
    this[$valueChanged]();
    this.focus();
    this.dispatchEvent(new CustomEvent('remove', { bubbles: true, detail: { file, index } }));
    this[$userEdited]();
  }

  #onClick(event: Event): void {
    const path = event.composedPath();
    if (path.slice(0, path.indexOf(this)).some((each) => isMatch(each, ownsClicks))) return;
    afterDispatch(event, () => {
      // A native button in the content would go on to submit the form.
      event.preventDefault();
      this.showPicker();
    });
  }

  override [$activated](): void {
    this.focus();
    this.showPicker();
  }

  override [$syncForm](): void {
    const { multiple, accept } = this;
    Object.assign(this[$native], { multiple, accept, required: this.required && !this.#files.length });
    super[$syncForm]();
  }

  [$formValue](): FormValue {
    const entries = new FormData();
    const none = new File([], '', { type: 'application/octet-stream' });
    if (this.name) for (const file of this.#files.length ? this.#files : [none]) entries.append(this.name, file);
    return entries;
  }

  override [$formState](): FormValue {
    return null;
  }

  [$reset](): void {
    this.#files = [];
    this.#refused = [];
  }

  [$restore](): void {}

  override get [$showsMessages](): boolean {
    return true;
  }

  override [$controlAria](): Aria {
    const aria = super[$controlAria]();
    const zone = this.#dropzones.all[0];
    const words = zone?.heading || textOf(this) || translate(this, strings.dropFiles);
    const isNamed = aria['aria-label'] || (aria['aria-labelledby'] as Element[]).length;
    const description = [aria['aria-description'], isNamed && words, zone?.text].filter(Boolean).join(' ');
    return { ...aria, 'aria-label': isNamed ? aria['aria-label'] : words, 'aria-description': description || null };
  }

  override [$afterRender](): void {
    super[$afterRender]();
    this[$setState]('dragging', this[$isDragging]);
    this.toggleAttribute('data-dragging', this[$isDragging]);
    for (const zone of this.#dropzones.all) zone.requestUpdate();
  }

  #renderRefusals(): TemplateResult | typeof nothing {
    if (!this.#refused.length) return nothing;
    const limits = { size: formatSize(this.maxSize ?? 0, languageOf(this)), count: this.#limit };
    return html`<div class="refusals" part="refusals" role="alert">${this.#refused.map(
      ({ file, reason }) => html`<div>${translate(this, phrases[reason], { name: file.name, ...limits })}</div>`,
    )}</div>`;
  }

  protected override render(): TemplateResult {
    const percent = `${this.#progress}%`;
    const progress = `--flux-file-upload-progress:${percent};--flux-file-upload-progress-as-string:'${percent}'`;
    const isEmpty = !this.firstElementChild && !textOf(this);
    watchContent(this, this);
    return this[$renderField](
      html`<div class="area" aria-disabled=${this[$isDisabled] || nothing} .style=${progress} @click=${this.#onClick}>
          <button id="control" part="control" ?disabled=${this[$isDisabled]}></button>
          <slot></slot>
          ${isEmpty ? html`<flux-file-upload-dropzone></flux-file-upload-dropzone>` : nothing}
        </div>
        ${this[$native]}${this.#renderRefusals()}${this.#listed.render(this.list ? this.#files : [])}`,
    );
  }
}
