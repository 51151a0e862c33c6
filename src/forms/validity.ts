import type { Focusable } from '../a11y/focusable.js';
import { assignForm, formOwnerOf } from '../dom/tree.js';
import { text } from '../element/attributes.js';
import type { Disableable } from '../element/disabled.js';
import type { ElementClass } from '../element/mixin.js';
import { $formOwner, $native, $syncForm } from './hooks.js';

export type NativeControl = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement | HTMLButtonElement;

/** What of a native control works out the validity. */
export type Validating = Pick<
  NativeControl,
  'disabled' | 'validity' | 'validationMessage' | 'willValidate' | 'checkValidity' | 'setCustomValidity'
>;

/**
 * The members that every native form element has: a name, an owner, labels and validity. With this alone, the form
 * does not list the element: no `<label>` takes it for the thing labelled, and a disabled fieldset leaves it alone.
 */
export function withValidity<T extends ElementClass<Focusable & Disableable>>(Base: T) {
  abstract class WithValidity extends Base {
    /** The name that the form posts the value under. */
    @text() name!: string;

    /** A native control in the same state, which works out the validity and words the message. */
    abstract get [$native](): Validating;

    /** The form that owns the element. Assigning an id, as frameworks do, sets the `form` attribute. */
    get form(): HTMLFormElement | null {
      return this[$formOwner];
    }

    set form(id: HTMLFormElement | string | null) {
      assignForm(this, id);
    }

    get [$formOwner](): HTMLFormElement | null {
      return formOwnerOf(this);
    }

    /** 0, as on a native control, unless the page has set another. */
    override get tabIndex(): number {
      return this.hasAttribute('tabindex') ? super.tabIndex : 0;
    }

    override set tabIndex(index: number) {
      super.tabIndex = index;
    }

    /** The native labels of the element. */
    get labels(): NodeList {
      return new Text().childNodes;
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
      return this.#current.willValidate && !this.closest('datalist');
    }

    /** Whether the value is valid. If it is not, `invalid` fires. */
    checkValidity(): boolean {
      return true;
    }

    /** As `checkValidity()`, and shows the user what is wrong. */
    reportValidity(): boolean {
      return true;
    }

    /** Makes the element invalid with this message, until it is called with an empty one. */
    setCustomValidity(...given: [message: string]): void {
      this[$native].setCustomValidity(...given);
      this[$syncForm]();
      this.requestUpdate();
    }

    get #current(): Validating {
      this[$syncForm]();
      return this[$native];
    }

    /** Tells the form the present state. Call it at each change: a form may be read in the same tick. */
    [$syncForm](): void {}
  }
  return WithValidity;
}
