import type { ElementClass, Mixed } from '../../element/mixin.js';
import type { FormControl } from '../../forms/form-control.js';
import type { FormValue } from '../../forms/form-value.js';
import { $formState, $formValue, $native, $reset, $restore, $syncForm, $valueChanged } from '../../forms/hooks.js';
import { defaultValue, forgetsState } from '../../forms/values.js';
import { $defaultText, $heldText, $hold, $isMissing, $problem } from './hooks.js';

/** For a control whose value no native control can hold. It keeps the value as text, in the attribute's form. */
export function withHeldValue<T extends ElementClass<FormControl>>(Base: T) {
  abstract class WithHeldValue extends Base {
    /** The value at first and after a reset. */
    @defaultValue defaultValue!: string;

    #text?: string;
    #native?: HTMLInputElement;
    #customMessage = '';

    get [$defaultText](): string {
      return this.defaultValue;
    }

    /** What a user or a script has given it, or else the default. */
    get [$heldText](): string {
      return this.#text ?? this[$defaultText];
    }

    /** Takes a value, and tells the form. The page is not told. */
    [$hold](text: string): void {
      this.#text = text;
      this[$valueChanged]();
    }

    /** Whether `required` is not met. */
    get [$isMissing](): boolean {
      return !this[$formValue]();
    }

    /** Why the value is invalid, where the browser has no words for it. */
    [$problem](): string {
      return '';
    }

    /** It is on no page: it only words the messages. */
    get [$native](): HTMLInputElement {
      return (this.#native ??= document.createElement('input'));
    }

    override setCustomValidity(message: string): void {
      this.#customMessage = String(message);
      this[$valueChanged]();
    }

    override [$syncForm](): void {
      const native = this[$native];
      native.required = this.required;
      native.readOnly = 'readOnly' in this && !!this.readOnly;
      if (native.type === 'text') native.value = this[$isMissing] ? '' : 'filled';
      native.setCustomValidity(this.#customMessage || this[$problem]());
      super[$syncForm]();
    }

    [$formValue](): FormValue {
      return this[$heldText];
    }

    override [$formState](): FormValue {
      return forgetsState(this) ? null : (this.#text ?? null);
    }

    [$reset](): void {
      this.#text = undefined;
    }

    [$restore](state: FormValue): void {
      if (typeof state === 'string') this.#text = state;
    }
  }
  return WithHeldValue;
}

export type HeldValue = Mixed<typeof withHeldValue>;
