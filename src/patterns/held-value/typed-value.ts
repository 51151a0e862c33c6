import { html, type TemplateResult } from 'lit';
import { afterDispatch, emit } from '../../dom/events.js';
import { nativeFlag, text } from '../../element/attributes.js';
import { $beforeRender, $isDisabled } from '../../element/hooks.js';
import type { ElementClass } from '../../element/mixin.js';
import type { FormValue } from '../../forms/form-value.js';
import { $formValue, $reset } from '../../forms/hooks.js';
import { interceptInput } from '../../forms/native.js';
import { submitImplicitly } from '../../forms/submit.js';
import { renderIcon } from '../../icons/render.js';
import type { HeldValue } from './held-value.js';
import {
  $assign,
  $commitTyping,
  $createField,
  $format,
  $hold,
  $parse,
  $renderAction,
  $textField,
  $typedText,
} from './hooks.js';

const forwarded = ['placeholder', 'readonly', 'autocomplete', 'inputmode', 'enterkeyhint', 'title'];

/**
 * For a control that is typed in one form and posted in another. The text stays as it is typed until the user leaves
 * it, and text that cannot be read stays for good.
 *
 * @attr {string} autocomplete - What the browser may fill in, as on a native input.
 * @attr {string} inputmode - The kind of on-screen keyboard.
 * @attr {string} enterkeyhint - The label of the on-screen keyboard's Enter key.
 * @csspart control - The native input inside.
 */
export function withTypedValue<T extends ElementClass<HeldValue>>(Base: T) {
  abstract class WithTypedValue extends Base {
    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, ...forwarded];
    }

    /** A hint that shows while there is no value. */
    @text() placeholder!: string;

    /** The value can be read and copied, but not edited. */
    @nativeFlag({ attribute: 'readonly' }) readOnly!: boolean;

    #field?: HTMLInputElement;
    #fieldDefaults: Record<string, string | null> = {};
    /** The value before the typing that no `change` has yet reported. */
    #beforeTyping?: FormValue;

    /** What to hold for typed text: its plain form, or the text itself if it cannot be read. */
    abstract [$parse](text: string): string;

    /** What the field shows for the held value. */
    abstract [$format](): string;

    /** Takes a value from a script. */
    [$assign](value: unknown): void {
      const text = String(value ?? '');
      // A binding writes back what it has just read, which must not disturb half-typed text.
      if (text === this[$formValue]() && this.shadowRoot?.activeElement) return;
      this.#beforeTyping = undefined;
      this[$hold](text);
    }

    /** Selects all of the text. */
    select(): void {
      this[$textField].select();
    }

    [$createField](): HTMLInputElement {
      const field = Object.assign(document.createElement('input'), { id: 'control', spellcheck: false });
      field.setAttribute('part', 'control');
      field.setAttribute('autocomplete', 'off');
      return field;
    }

    get [$textField](): HTMLInputElement {
      if (this.#field) return this.#field;
      const field = (this.#field = this[$createField]());
      for (const name of forwarded) this.#fieldDefaults[name] = field.getAttribute(name);
      interceptInput(field, (event) => {
        this[$typedText](event);
        // Password managers and test tools send events that do not leave the shadow root.
        if (!event.composed) emit(this, 'input', { bubbles: true, composed: true });
      });
      for (const type of ['change', 'blur']) field.addEventListener(type, () => this[$commitTyping]());
      field.addEventListener('keypress', (event) => {
        if (event.key !== 'Enter') return;
        afterDispatch(event, () => {
          this[$commitTyping]();
          submitImplicitly(this);
        });
      });
      return field;
    }

    /** The user has edited the field, and the page has not yet heard. */
    [$typedText](_event: Event): void {
      this.#beforeTyping ??= this[$formValue]();
      this[$hold](this[$parse](this[$textField].value));
    }

    /** Ends the typing, with a `change` if it made one. */
    [$commitTyping](): void {
      const before = this.#beforeTyping;
      this.#beforeTyping = undefined;
      if (before === undefined) return;
      this.requestUpdate();
      if (before !== this[$formValue]()) emit(this, 'change', { bubbles: true });
    }

    override [$reset](): void {
      super[$reset]();
      this.#beforeTyping = undefined;
    }

    override [$beforeRender](): void {
      super[$beforeRender]();
      const field = this[$textField];
      for (const name of forwarded) {
        const value = this.getAttribute(name) ?? this.#fieldDefaults[name];
        if (value == null) field.removeAttribute(name);
        else if (value !== field.getAttribute(name)) field.setAttribute(name, value);
      }
      field.disabled = this[$isDisabled];
      field.ariaRequired = this.required ? 'true' : null;
      if (this.#beforeTyping !== undefined) return;
      const shown = this[$format]();
      if (field.value !== shown) field.value = shown;
    }

    /** A small button inside the box. One whose job the keyboard can do in the field is no tab stop. */
    [$renderAction](name: string, icon: string, action: () => unknown, tabIndex = 0): TemplateResult {
      return html`<button
        class="action"
        part="action"
        tabindex=${tabIndex}
        aria-label=${name}
        ?disabled=${this[$isDisabled]}
        @click=${action}
      >${renderIcon(this, icon, 'micro', 'action-icon')}</button>`;
    }
  }
  return WithTypedValue;
}
