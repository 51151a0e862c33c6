import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { LateCode } from '../../dom/late-code.js';
import { keyword, text } from '../../element/attributes.js';
import { $afterRender, $connected, $isDisabled } from '../../element/hooks.js';
import type { ElementClass } from '../../element/mixin.js';
import { formAssociated } from '../../forms/form-associated.js';
import { withFormOverrides } from '../../forms/form-overrides.js';
import { $native, $syncForm } from '../../forms/hooks.js';
import { labelsOf } from '../../forms/labels.js';
import { activate, watchImplicitSubmits } from '../../forms/submit.js';
import { withValidity } from '../../forms/validity.js';
import { $isLink, $pressed } from './hooks.js';
import type { PressableElement } from './pressable.js';

const formPostCode = new LateCode(() => import('../../loading/form-post.js'));

/**
 * Lets a press submit or reset a form, for an element that is no control of that form, such as a link in a sidebar.
 */
export function withSubmitting<T extends ElementClass<PressableElement>>(Base: T) {
  abstract class WithSubmitting extends withFormOverrides(withValidity(Base)) {
    /** What a press does to the form. */
    @keyword(['button', 'submit', 'reset']) type!: 'button' | 'submit' | 'reset';

    /** What the form posts under `name` when this element submits it. */
    @text() value!: string;

    #native?: HTMLButtonElement;

    get [$native](): HTMLButtonElement {
      return Object.assign((this.#native ??= document.createElement('button')), { type: this.type });
    }

    override [$pressed](): void {
      if (this.type !== 'button' && !this[$isLink]) activate(this);
    }

    override [$connected](): void {
      super[$connected]();
      this.#watchForm();
    }

    override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
      super.attributeChangedCallback(name, old, value);
      if (name === 'type' && this.isConnected) this.#watchForm();
    }

    #watchForm(): void {
      if (this.type !== 'submit') return;
      watchImplicitSubmits(this);
      formPostCode.whenLoaded(this, ({ watchFormPosts }) => watchFormPosts(this));
    }

    override [$afterRender](): void {
      super[$afterRender]();
      if (this.#native) this[$syncForm]();
    }
  }
  return WithSubmitting;
}

/** By base, as for `formControl`. */
const made = new Map<unknown, unknown>();

/**
 * Makes the element a button of its form, as a native one is: listed, labelled, and disabled by a fieldset.
 *
 * @attr disabled - Takes the element out of use. A disabled fieldset does the same.
 */
export function submitter<T extends ElementClass<PressableElement>>(Base: T) {
  if (made.has(Base)) return made.get(Base) as never;
  abstract class Submitter extends formAssociated(withSubmitting(Base)) {
    /** A link is no control, so a fieldset does not disable it. */
    override get [$isDisabled](): boolean {
      return super[$isDisabled] && (this.disabled || !this[$isLink]);
    }

    override [$controlAria](): Aria | undefined {
      const labels = labelsOf(this);
      const aria = super[$controlAria]();
      return labels.length ? { 'aria-labelledby': labels, ...aria } : aria;
    }
  }
  made.set(Base, Submitter);
  return Submitter;
}
