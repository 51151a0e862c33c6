import { $beforeRender, $shouldRender } from './hooks.js';
import type { ElementClass } from './mixin.js';

/**
 * For an element that may never be seen, as in a closed menu or far down a list. Until `$shouldRender` is true it has
 * no shadow root, which is most of what an element costs.
 */
export function withDeferredRender<T extends ElementClass>(Base: T) {
  abstract class WithDeferredRender extends Base {
    #isDue = false;

    abstract get [$shouldRender](): boolean;

    protected override shouldUpdate(): boolean {
      return this[$shouldRender];
    }

    /** Lit asks on connecting, and accepts no answer for as long as there is no render. */
    protected override createRenderRoot(): HTMLElement | DocumentFragment {
      return this.#isDue ? super.createRenderRoot() : undefined!;
    }

    override [$beforeRender](): void {
      this.#isDue = true;
      (this as { renderRoot: unknown }).renderRoot ??= this.createRenderRoot();
      super[$beforeRender]();
    }
  }
  return WithDeferredRender;
}
