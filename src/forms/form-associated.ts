import { $control } from '../a11y/hooks.js';
import { emit } from '../dom/events.js';
import { $internals, $isDisabled } from '../element/hooks.js';
import type { ElementClass, Mixed } from '../element/mixin.js';
import { $formOwner, $native, $syncForm, $validationAnchor } from './hooks.js';
import type { withValidity } from './validity.js';

/** Makes the element one of its form's own: listed, labelled, validated, and disabled by a fieldset. */
export function formAssociated<T extends ElementClass<Mixed<typeof withValidity>>>(Base: T) {
  abstract class FormAssociated extends Base {
    static formAssociated = true;

    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, 'id'];
    }

    #disabledByForm = false;
    #isInvalid = false;

    override get [$formOwner](): HTMLFormElement | null {
      const internals = this[$internals];
      return internals ? internals.form : super[$formOwner];
    }

    override get labels(): NodeList {
      return this[$internals]?.labels ?? super.labels;
    }

    override checkValidity(): boolean {
      this[$syncForm]();
      return this[$internals]?.checkValidity() ?? this.#checkWithoutInternals();
    }

    override reportValidity(): boolean {
      this[$syncForm]();
      return this[$internals]?.reportValidity() ?? this.#checkWithoutInternals();
    }

    #checkWithoutInternals(): boolean {
      const valid = this[$native].checkValidity();
      if (!valid) emit(this, 'invalid', { cancelable: true });
      return valid;
    }

    override get [$isDisabled](): boolean {
      return this.#disabledByForm || super[$isDisabled];
    }

    formDisabledCallback(disabled: boolean): void {
      this.#disabledByForm = disabled;
      this.requestUpdate();
    }

    /** What the browser focuses, and points its bubble at, when the element is invalid. */
    get [$validationAnchor](): HTMLElement | null {
      return this[$control];
    }

    override [$syncForm](): void {
      const native = this[$native];
      native.disabled = this[$isDisabled];
      const message = native.validationMessage;
      if (message) this[$internals]?.setValidity(native.validity, message, this[$validationAnchor] ?? undefined);
      else if (this.#isInvalid) this[$internals]?.setValidity({});
      this.#isInvalid = !!message;
    }
  }
  return FormAssociated;
}
