import { nativeFlag, text } from '../element/attributes.js';
import type { ElementClass } from '../element/mixin.js';

/** Decorates a property that a native button works out from its attribute, as it makes `formaction` a full address. */
function asOnButton(prototype: object, property: string): void {
  const name = property.toLowerCase();
  Object.defineProperty(prototype, property, {
    configurable: true,
    get(this: Element): unknown {
      const written = this.getAttribute(name);
      if (!this.ownerDocument) return written ?? '';
      const button = this.ownerDocument.createElement('button');
      if (written !== null) button.setAttribute(name, written);
      return Reflect.get(button, property) ?? written ?? '';
    },
    set(this: Element, value: unknown) {
      if (value == null) this.removeAttribute(name);
      else this.setAttribute(name, String(value));
    },
  });
}

/**
 * The attributes by which a submit button overrides its form's.
 *
 * @attr {string} formaction - Submits to this address in place of the form's.
 * @attr {string} formmethod - Submits with this method in place of the form's.
 * @attr {string} formenctype - Submits with this encoding in place of the form's.
 */
export function withFormOverrides<T extends ElementClass>(Base: T) {
  abstract class WithFormOverrides extends Base {
    /** The full address that it submits to, from `formaction`. */
    @asOnButton formAction!: string;

    /** Submits with this method in place of the form's. */
    @asOnButton formMethod!: string;

    /** Submits with this encoding in place of the form's. */
    @asOnButton formEnctype!: string;

    /** Shows the reply in this window in place of the form's. */
    @text({ attribute: 'formtarget' }) formTarget!: string;

    /** Submits without validating. */
    @nativeFlag({ attribute: 'formnovalidate' }) formNoValidate!: boolean;
  }
  return WithFormOverrides;
}
