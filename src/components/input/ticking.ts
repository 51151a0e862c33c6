import { afterDispatch } from '../../dom/events.js';
import { $connected, $isDisabled } from '../../element/hooks.js';
import type { ElementClass, Mixed } from '../../element/mixin.js';
import { $clicked, $native, $syncForm, $userEdited, $valueChanged } from '../../forms/hooks.js';
import type { nativeInput } from './native-input.js';
import { lacksChoice, tickedWith, updateRadioSet, watchNativeRadios } from './radio-set.js';

/** What an input of type `checkbox` or `radio` does that the native one inside it cannot. */
export function withTicking<T extends ElementClass<Mixed<typeof nativeInput>>>(Base: T) {
  abstract class WithTicking extends Base {
    /** A click from a label or a script. Its listeners find the new state, and may take it back. */
    override [$clicked](event: Event): void {
      const { type, checked, indeterminate } = this;
      if (!('clientX' in event) || this[$isDisabled]) return;
      if (type !== 'checkbox' && (type !== 'radio' || checked)) return;
      const before = type === 'radio' && tickedWith(this);
      Object.assign(this, { checked: !checked, indeterminate: false });
      afterDispatch(
        event,
        () => this.isConnected && this[$userEdited](),
        () => (before ? (before.checked = true) : Object.assign(this, { checked, indeterminate })),
      );
    }

    override [$connected](): void {
      super[$connected]();
      if (this.type === 'radio') watchNativeRadios(this);
      updateRadioSet(this, true);
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      if (!this.isConnected) updateRadioSet(this);
    }

    override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
      super.attributeChangedCallback(name, old, value);
      if (this.hasUpdated && /^(type|name|checked|required)$/.test(name)) updateRadioSet(this);
    }

    override formAssociatedCallback(): void {
      super.formAssociatedCallback();
      // One that is coming to the page joins its set as it connects.
      if (this.hasUpdated || !this.isConnected) updateRadioSet(this);
    }

    override [$valueChanged](): void {
      super[$valueChanged]();
      updateRadioSet(this);
    }

    override [$syncForm](): void {
      const required = this.type === 'radio' ? lacksChoice(this) : this.required;
      if (this[$native].required !== required) this[$native].required = required;
      super[$syncForm]();
    }
  }
  return WithTicking;
}
