import { afterDispatch, emitEdit } from '../dom/events.js';
import { nativeFlag } from '../element/attributes.js';
import { $afterRender, $internals } from '../element/hooks.js';
import type { ElementClass, Mixed, MixinArguments } from '../element/mixin.js';
import type { formAssociated } from './form-associated.js';
import {
  $activated,
  $clicked,
  $formState,
  $formValue,
  $reset,
  $restore,
  $syncForm,
  $userEdited,
  $valueChanged,
} from './hooks.js';

export type FormValue = string | File | FormData | null;

/**
 * Gives the form a value, which a reset returns to its default and Back restores.
 *
 * @attr disabled - Takes the element out of use and out of the form. A disabled fieldset does the same.
 * @attr form - The id of the form that it belongs to, if it is not inside that.
 * @attr autocomplete - With `off`, Back does not restore the value.
 * @fires input - The user has changed the value.
 * @fires change - The user has finished a change.
 * @fires invalid - The value failed a validation.
 */
export function withFormValue<T extends ElementClass<Mixed<typeof formAssociated>>>(Base: T) {
  abstract class WithFormValue extends Base {
    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, 'defaultvalue', 'defaultchecked'];
    }

    /** The form cannot be submitted without a value. */
    @nativeFlag() required!: boolean;

    /** Whether the form has been told a state. The attributes that the element is born with are taken in together. */
    #isLive = false;

    constructor(...args: MixinArguments) {
      super(...args);
      this.addEventListener('click', this.#onClick, true);
    }

    /** What the form posts. */
    abstract [$formValue](): FormValue;

    /** What Back should bring to `$restore`. `null` saves nothing. */
    [$formState](): FormValue {
      return this[$formValue]();
    }

    /** Returns to the default that the markup gives. */
    abstract [$reset](): void;

    /** Takes up a state that `$formState` gave. */
    abstract [$restore](state: FormValue): void;

    override [$syncForm](): void {
      this.#isLive = true;
      super[$syncForm]();
      this[$internals]?.setFormValue(this[$formValue](), this[$formState]());
    }

    /** Call after a change by script: the form learns of it now, and the display follows. */
    [$valueChanged](): void {
      this[$syncForm]();
      this.requestUpdate();
    }

    /** Call after a change by the user. */
    [$userEdited](): void {
      this[$valueChanged]();
      emitEdit(this);
    }

    /** A click that a label passed on, or that a script sent to the host. */
    [$activated](): void {
      this.focus();
    }

    /** The same click, before the page's listeners have heard of it. */
    [$clicked]?(event: Event): void;

    #onClick(event: Event): void {
      if (event.composedPath()[0] !== this) return;
      afterDispatch(event, () => this[$activated]());
      this[$clicked]?.(event);
    }

    override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
      super.attributeChangedCallback(name, old, value);
      // React on a server writes the two defaults as attributes, and does not set the properties when it hydrates.
      if (name === 'defaultvalue') Reflect.set(this, 'defaultValue', value);
      if (name === 'defaultchecked') Reflect.set(this, 'defaultChecked', value !== null);
      if (this.#isLive) this[$syncForm]();
    }

    formAssociatedCallback(): void {
      // One that is on the page has told its state already, or will as it renders.
      if (!this.isConnected) this[$syncForm]();
    }

    override formDisabledCallback(disabled: boolean): void {
      super.formDisabledCallback(disabled);
      if (this.#isLive) this[$syncForm]();
    }

    formResetCallback(): void {
      this[$reset]();
      this[$valueChanged]();
    }

    formStateRestoreCallback(state: FormValue): void {
      this[$restore](state);
      this[$valueChanged]();
    }

    override [$afterRender](): void {
      super[$afterRender]();
      // The browser needs the rendered control, to focus it when it is invalid.
      this[$syncForm]();
    }
  }
  return WithFormValue;
}
