import type { Aria } from '../element/aria.js';
import { nativeFlag, text } from '../element/attributes.js';
import { FocusableElement } from '../element/focusable.js';
import { labelsOf } from './labels.js';

export type NativeControl = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement | HTMLButtonElement;

/** What every listed element of a form has: an owner, labels, a disabled state and validity. */
export abstract class FormAssociatedElement extends FocusableElement {
  static formAssociated = true;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'id'];
  }

  /** The name that the form posts the value under. */
  @text() name!: string;

  /** Takes the element out of use and out of the form. A disabled fieldset does the same. */
  @nativeFlag() disabled!: boolean;

  #disabledByForm = false;

  /** @internal A native control in the same state, which works out the validity and words the message. */
  protected abstract get native(): NativeControl;

  /** The form that owns the element. Assigning an id, as frameworks do, sets the `form` attribute. */
  get form(): HTMLFormElement | null {
    return (this.constructor as typeof FormAssociatedElement).formAssociated ? this.internals.form : null;
  }

  set form(id: HTMLFormElement | string | null) {
    if (id == null) this.removeAttribute('form');
    else this.setAttribute('form', typeof id === 'string' ? id : (id.getAttribute('id') ?? ''));
  }

  /** The native labels of the element. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** Which constraints the value fails. */
  get validity(): ValidityState {
    return this.#current.validity;
  }

  /** The browser's words for what is wrong with the value. */
  get validationMessage(): string {
    return this.#current.validationMessage;
  }

  /** Whether the form validates this element. */
  get willValidate(): boolean {
    return this.#current.willValidate;
  }

  /** Whether the value is valid. If it is not, `invalid` fires. */
  checkValidity(): boolean {
    this.sync();
    return this.internals.checkValidity();
  }

  /** As `checkValidity()`, and shows the user what is wrong. */
  reportValidity(): boolean {
    this.sync();
    return this.internals.reportValidity();
  }

  /** Makes the element invalid with this message, until it is called with an empty one. */
  setCustomValidity(message: string): void {
    this.native.setCustomValidity(message);
    this.sync();
    this.requestUpdate();
  }

  get #current(): NativeControl {
    this.sync();
    return this.native;
  }

  /** @internal Disabled by its own attribute or by a fieldset. */
  get isDisabled(): boolean {
    return this.#disabledByForm || this.disabled;
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#disabledByForm = disabled;
    this.requestUpdate();
  }

  /** @internal What the browser focuses, and points its bubble at, when the element is invalid. */
  protected get validationAnchor(): HTMLElement | null {
    return this.control;
  }

  /** @internal Tells the form the present state. Call it at each change: a form may be read in the same tick. */
  protected sync(): void {
    const { native } = this;
    native.disabled = this.isDisabled;
    const message = native.validity.valid ? '' : native.validationMessage;
    if (message) this.internals.setValidity(native.validity, message, this.validationAnchor ?? undefined);
    else this.internals.setValidity({});
  }

  protected override controlAria(): Aria | undefined {
    const labels = labelsOf(this);
    return labels.length ? { 'aria-labelledby': labels } : undefined;
  }
}
