import { emit } from '../dom/events.js';
import { attribute, nativeFlag, text } from '../element/attributes.js';
import { FluxElement } from '../element/element.js';
import { withCopiedState } from './copied-state.js';
import { formControl } from './form-control.js';
import type { FormValue } from './form-value.js';
import {
  $commit,
  $copied,
  $createNative,
  $formState,
  $formValue,
  $forwardAttribute,
  $forwardedAttributes,
  $native,
  $postedText,
  $reset,
  $restore,
  $syncForm,
  $typed,
  $userEdited,
  $valueChanged,
} from './hooks.js';
import { withNativeScroll } from './native-scroll.js';
import { autofill, interceptInput, isDirty, nativeProperty, resetNative } from './native.js';
import { forgetsState } from './values.js';

function toLength(value: unknown): string | null {
  if (value == null) return null;
  const length = (value as number) | 0;
  if (length < 0) throw new DOMException(`A length cannot be ${length}.`, 'IndexSizeError');
  return String(length);
}

const length = (name: string): ReturnType<typeof attribute> =>
  attribute((value) => (parseInt(value!) >= 0 ? parseInt(value!) : -1), { attribute: name }, toLength);

/**
 * A control whose value is that of a native input or textarea in its shadow root, which does the typing, the
 * selecting and the validating.
 *
 * @attr inputmode - The kind of on-screen keyboard.
 * @attr enterkeyhint - The label of an on-screen keyboard's Enter key.
 * @attr autocapitalize - What an on-screen keyboard writes in capitals.
 * @attr autocorrect - With `off`, spelling is not corrected.
 * @attr spellcheck - With `false`, spelling is not checked.
 * @attr dirname - A second name, under which the text's direction is posted.
 * @fires select - Text was selected.
 * @csspart control - The native control inside.
 */
export abstract class TextControlElement<
  Native extends HTMLInputElement | HTMLTextAreaElement,
> extends withNativeScroll(withCopiedState(formControl(FluxElement))) {
  /** The attributes that go on to the native control, in the order in which they must be set. */
  // prettier-ignore
  static [$forwardedAttributes] = [
    'name', 'placeholder', 'required', 'readonly', 'minlength', 'maxlength', 'autocomplete', 'inputmode',
    'enterkeyhint', 'autocapitalize', 'autocorrect', 'spellcheck', 'dirname', 'dir', 'title',
  ];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...this[$forwardedAttributes]];
  }

  /** A hint that shows while there is no value. */
  @text() placeholder!: string;

  /** The value can be read and copied, but not edited. */
  @nativeFlag({ attribute: 'readonly' }) readOnly!: boolean;

  /** What the browser may fill in, as on a native control. */
  @autofill autocomplete!: string;

  /** The name under which the form also posts the direction of the text. */
  @text({ attribute: 'dirname' }) dirName!: string;

  /** The fewest characters that are valid. */
  @length('minlength') minLength!: number;

  /** The most characters that can be typed. */
  @length('maxlength') maxLength!: number;

  /** Where the selection starts. */
  @nativeProperty selectionStart!: number | null;

  /** Where the selection ends. */
  @nativeProperty selectionEnd!: number | null;

  /** Which end of the selection moves. */
  @nativeProperty selectionDirection!: 'forward' | 'backward' | 'none' | null;

  #native?: Native;
  /** The value before the edits that no `change` has yet reported. */
  #uncommitted?: string;
  #last = '';

  /** Makes the native control. */
  abstract [$createNative](): Native;

  get [$native](): Native {
    if (this.#native) return this.#native;
    const native = (this.#native = this[$createNative]());
    native.id = 'control';
    native.setAttribute('part', 'control');
    const order = this.#forwarded;
    const present = this.getAttributeNames().filter((name) => order.includes(name));
    present.sort((one, other) => order.indexOf(one) - order.indexOf(other));
    for (const name of present) this[$forwardAttribute](name, this.getAttribute(name));
    this.#takeCopiedState(native);

    interceptInput(native, (event) => this.#onInput(event));
    const onEvent = (event: Event): void => this.#onNativeEvent(event);
    for (const type of ['change', 'select', 'scroll', 'blur']) native.addEventListener(type, onEvent);
    return native;
  }

  #takeCopiedState(native: Native): void {
    const copy = this[$copied];
    if (!copy) return;
    this[$copied] = undefined;
    if (copy.indeterminate) Object.assign(native, { indeterminate: true });
    if (isDirty(copy, 'checked')) Object.assign(native, { checked: copy.checked });
    // A password is not copied, since a page that is cached for Back is a clone.
    if (Reflect.get(this, 'type') === 'password') return;
    const { files, value } = copy;
    if (files) Object.assign(native, { files });
    else if (isDirty(copy, 'value')) native.value = value;
  }

  get #forwarded(): string[] {
    return (this.constructor as typeof TextControlElement)[$forwardedAttributes];
  }

  /** The present value. The `value` attribute is only its default. */
  get value(): string {
    return this[$native].value;
  }

  set value(value: string) {
    const text = String(value ?? '');
    // A binding writes back what the user has typed, which must not disturb a half-typed number or date.
    if (text !== this[$native].value || !this.shadowRoot?.activeElement) {
      if (text !== this[$native].value) this.#uncommitted = undefined;
      this[$native].value = text;
    }
    this[$valueChanged]();
  }

  /** Selects all of the text. */
  select(): void {
    this[$native].select();
  }

  /** Selects a range of the text. */
  setSelectionRange(
    ...given: [start: number | null, end: number | null, direction?: 'forward' | 'backward' | 'none']
  ): void {
    this[$native].setSelectionRange(...given);
  }

  /** Replaces a range of the text, or the selection. */
  setRangeText(...given: [replacement: string, start?: number, end?: number, mode?: SelectionMode]): void {
    this[$native].setRangeText(...(given as [string]));
    this[$valueChanged]();
  }

  /** Passes an attribute on. */
  [$forwardAttribute](name: string, value: string | null): void {
    if (value === null) this[$native].removeAttribute(name);
    else this[$native].setAttribute(name, value);
  }

  /** The user has edited the native control, and the page has not yet heard. */
  [$typed]?(event: Event): void;

  #onInput(event: Event): void {
    this.#uncommitted ??= this.#last;
    this[$typed]?.(event);
    this[$valueChanged]();
    // Password managers and test tools send events that do not leave the shadow root.
    if (!event.composed && !event.cancelBubble) emit(this, 'input', { bubbles: true, composed: true });
  }

  #onNativeEvent(event: Event): void {
    const { type } = event;
    if (type === 'blur') return this[$commit]();
    if (type === 'change') {
      // `commit()` has reported this edit already.
      if (event.isTrusted && this.#uncommitted === undefined) return;
      this.#uncommitted = undefined;
      this[$valueChanged]();
    }
    if (!event.composed) emit(this, type, event);
  }

  /** Ends the user's edit, with a `change` if it made one. The browser forgets to after a mask. */
  [$commit](): void {
    const before = this.#uncommitted;
    this.#uncommitted = undefined;
    if (before !== undefined && before !== this.value) emit(this, 'change', { bubbles: true });
  }

  override [$userEdited](): void {
    this.#uncommitted = undefined;
    super[$userEdited]();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (this.#native && this.#forwarded.includes(name)) this[$forwardAttribute](name, value);
    super.attributeChangedCallback(name, old, value);
  }

  override [$syncForm](): void {
    super[$syncForm]();
    this.#last = this[$native].value;
  }

  get [$postedText](): string {
    return this.value;
  }

  [$formValue](): FormValue {
    const direction = this.dirName;
    const text = this[$postedText];
    if (!direction || !this.name) return text;
    const entries = new FormData();
    entries.append(this.name, text);
    entries.append(direction, this[$native].matches(':dir(rtl)') ? 'rtl' : 'ltr');
    return entries;
  }

  override [$formState](): FormValue {
    const { value, defaultValue } = this[$native];
    return value === defaultValue || forgetsState(this) ? null : value;
  }

  [$reset](): void {
    this.#uncommitted = undefined;
    resetNative(this[$native]);
  }

  [$restore](state: FormValue): void {
    if (typeof state === 'string') this.value = state;
  }
}
