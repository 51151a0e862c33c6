import { hasRendering } from '../dom/platform.js';
import type { ElementClass, Mixed, MixinArguments } from '../element/mixin.js';
import type { withFormValue } from './form-value.js';
import { $copied, $formState, $native, $restore, $syncForm } from './hooks.js';

/** Firefox does not validate a control in a clonable shadow root, as if that were a datalist. */
function validatesInClonableRoot(): boolean {
  if (!hasRendering()) return false;
  const root = document.createElement('div').attachShadow({ mode: 'open', clonable: true });
  return root.appendChild(document.createElement('input')).willValidate;
}

const clonable = validatesInClonableRoot();

/**
 * For a control whose native twin keeps its text or its tick in a clone. The browser copies the shadow root, with the
 * native control in it, and the copy takes its state from there.
 */
export function withCopiedState<T extends ElementClass<Mixed<typeof withFormValue>>>(Base: T) {
  abstract class WithCopiedState extends Base {
    static override shadowRootOptions: ShadowRootInit = { ...Base.shadowRootOptions, clonable };

    /** The copy of the original's native control, until its state has been taken. */
    [$copied]?: HTMLInputElement | null;

    constructor(...args: MixinArguments) {
      super(...args);
      this[$copied] = this.shadowRoot?.querySelector('#control:is(input,textarea)');
      this.shadowRoot?.replaceChildren();
    }

    override cloneNode(deep?: boolean): Node {
      const copy = super.cloneNode(deep) as this;
      // One that has never been on the page has no shadow root to copy.
      if (clonable && this.hasUpdated) return copy;
      this[$syncForm]();
      const native = this[$native];
      if (native instanceof Node) copy[$copied] = native.cloneNode(true) as HTMLInputElement;
      const state = this[$formState]();
      if (state !== null) copy[$restore]?.(state);
      return copy;
    }
  }
  return WithCopiedState;
}
