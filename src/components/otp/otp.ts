import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { afterDispatch } from '../../dom/events.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { flag, keyword, number, text } from '../../element/attributes.js';
import { $afterRender } from '../../element/hooks.js';
import { Children } from '../../element/relations.js';
import { endEditing } from '../../forms/editing.js';
import { $commit, $createNative, $native, $renderField, $syncForm, $typed, $valueChanged } from '../../forms/hooks.js';
import { beginAttempt } from '../../forms/reveal.js';
import { submitImplicitly } from '../../forms/submit.js';
import { TextControlElement } from '../../forms/text-control.js';
import { hasModifier } from '../../list/keys.js';
import cell from './cell.css';
import { characters, clean, type Mode } from './code.js';
import { $cellAt, $show } from './hooks.js';
import { cellRelation } from './otp-input.js';
import styles from './otp.css';

/**
 * A one-time code. One native input lies over the boxes, so that paste, autofill and screen readers meet one field.
 *
 * @slot - `flux-otp-input`, `flux-otp-group` and `flux-otp-separator` elements, in place of `length`.
 * @csspart row - The row of boxes.
 * @csspart cell - Each box that `length` makes.
 */
export class FluxOtp extends TextControlElement<HTMLInputElement> {
  static override styles: CSSResultGroup = [TextControlElement.styles, cell, styles];

  /** How many characters the code has, unless `flux-otp-input` children say. */
  @number({ fallback: 6 }) length!: number;

  /** Which characters it takes: digits, letters and digits, or letters. Others are dropped as they are typed or pasted. */
  @keyword(['numeric', 'alphanumeric', 'alpha']) mode!: Mode;

  /** Shows dots in place of the characters. */
  @flag() private!: boolean;

  /** With `auto`, the form is submitted when the user completes the code. */
  @keyword(['', 'auto']) submit!: '' | 'auto';

  /** The code at first and after a reset. */
  @text({ attribute: 'value' }) defaultValue!: string;

  readonly #cells = new Children(this as FluxOtp, cellRelation, () => this[$valueChanged]());
  /** The code before the edit that is under way. */
  #before = '';
  /** Whether a whole code has been changed short of its last box, and so may be half corrected. */
  #isCorrecting = false;

  get #length(): number {
    return this.#cells.all.length || Math.min(Math.max(Math.floor(this.length), 1), 64);
  }

  /** `text`, or with `private`, `password`. */
  get type(): string {
    return this.private ? 'password' : 'text';
  }

  [$createNative](): HTMLInputElement {
    const input = document.createElement('input');
    for (const type of ['focus', 'blur', 'keyup', 'selectionchange']) {
      input.addEventListener(type, () => this.requestUpdate());
    }
    input.addEventListener('focus', () => this.#moveTo(input.value.length));
    input.addEventListener('mousedown', (event) => this.#onMousedown(event));
    input.addEventListener('keydown', (event) => this.#onKeydown(event));
    input.addEventListener(
      'keypress',
      (event) => event.key === 'Enter' && afterDispatch(event, () => submitImplicitly(this)),
    );
    input.addEventListener('compositionend', () => input.dispatchEvent(new Event('input')));
    return input;
  }

  override get [$native](): HTMLInputElement {
    const native = super[$native];
    const { mode, type, defaultValue } = this;
    const wanted = {
      type,
      value: defaultValue,
      pattern: `[${characters[mode]}]{${this.#length}}`,
      inputmode: this.inputMode || (mode === 'numeric' ? mode : 'text'),
      autocomplete: this.getAttribute('autocomplete') || 'one-time-code',
      spellcheck: 'false',
    };
    for (const [name, value] of Object.entries(wanted)) {
      if (native.getAttribute(name) !== value) native.setAttribute(name, value);
    }
    return native;
  }

  /** Selects the character in a box, so that typing replaces it. */
  #moveTo(index: number): void {
    const at = Math.max(Math.min(index, this.value.length, this.#length - 1), 0);
    this.setSelectionRange(at, at + 1);
    this.requestUpdate();
  }

  /** The browser would place the caret by the hidden text. A double click still selects it all. */
  #onMousedown(event: MouseEvent): void {
    if (event.button || event.detail > 1) return;
    event.preventDefault();
    this.focus();
    const boxes = this.#cells.all.length ? this.#cells.all : [...this.shadowRoot!.querySelectorAll('.cell')];
    this.#moveTo(boxes.filter((box) => box.getBoundingClientRect().right < event.clientX).length);
  }

  #onKeydown(event: KeyboardEvent): void {
    const step = +(event.key === 'ArrowRight') - +(event.key === 'ArrowLeft');
    if (!step || hasModifier(event) || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    this.#moveTo(Math.min(this.selectionStart!, this.#length - 1) + step);
  }

  override [$typed](event: Event): void {
    if ((event as InputEvent).isComposing) return;
    const { mode } = this;
    const native = this[$native];
    const length = this.#length;
    const before = this.#before;
    const { inputType, data } = event as InputEvent;
    const given = clean(data ?? '', mode, length);
    const caret = native.selectionStart!;
    // The boxes before the caret are no part of a message that is pasted after them.
    const start = data && native.value.slice(0, caret).endsWith(data) ? caret - data.length : caret;
    let head = clean(native.value.slice(0, start), mode, length) + (start < caret ? given : '');
    let tail = clean(native.value.slice(caret), mode, length);

    // A character that is refused must not wipe out the one that it would have replaced.
    if (data && !given) [head, tail] = [before.slice(0, head.length), before.slice(head.length)];
    // A whole code replaces all, wherever the caret was. Anything shorter types over what follows.
    else if (given.length >= length) [head, tail] = [given, ''];
    else tail = tail.slice(Math.max(head.length + tail.length - before.length, 0));

    const code = (head + tail).slice(0, length);
    if (native.value !== code) native.value = code;
    if (head.length < code.length && !inputType?.startsWith('delete')) this.#moveTo(head.length);
    const reachesEnd = head.length >= length && !(data && !given);
    if (reachesEnd && (code !== before || this.#isCorrecting)) setTimeout(() => this.#complete(code));
    this.#isCorrecting = !reachesEnd && (this.#isCorrecting || code !== before);
    if (code === before && data) event.stopImmediatePropagation();
  }

  /** It runs after bindings have taken the `input` event. */
  #complete(code: string): void {
    const { form } = this;
    if (code !== this.value) return;
    this[$commit]();
    if (this.submit !== 'auto' || !form) return;
    endEditing();
    beginAttempt(form);
    unshadowed(form).requestSubmit();
  }

  override [$syncForm](): void {
    super[$syncForm]();
    const { value } = this;
    if (value === clean(value, this.mode, this.#length)) this.#before = value;
  }

  /** What a box shows, and whether it is selected. */
  [$cellAt](index: number): [character: string, active: boolean] {
    const { value, selectionStart, selectionEnd } = this[$native];
    const start = Math.min(selectionStart!, this.#length - 1);
    const active = !!this.shadowRoot?.activeElement && (index === start || (index > start && index < selectionEnd!));
    return [value[index] ? (this.private ? '•' : value[index]) : '', active];
  }

  protected override render(): TemplateResult {
    const cells = Array.from({ length: this.#cells.all.length ? 0 : this.#length }, (_, index) => {
      const [character, active] = this[$cellAt](index);
      return html`<span class="cell ${active ? 'active' : ''}" part="cell" aria-hidden="true">${character}</span>`;
    });
    return this[$renderField](html`<div class="row" part="row">${this[$native]}${cells}<slot></slot></div>`);
  }

  override [$afterRender](): void {
    super[$afterRender]();
    this.#cells.all.forEach((cell, index) => cell[$show](...this[$cellAt](index)));
  }
}
