import { flag } from '../../element/attributes.js';
import type { ElementClass } from '../../element/mixin.js';
import { $showsLoading } from './hooks.js';

export function withLoading<T extends ElementClass>(Base: T) {
  abstract class WithLoading extends Base {
    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, 'data-loading'];
    }

    /** Shows a spinner. When it is absent, `data-loading` does the same; `false` never does. */
    @flag({ fallback: null }) loading!: boolean | null;

    /** Whether it shows that it is loading. */
    get [$showsLoading](): boolean {
      return this.loading ?? this.hasAttribute('data-loading');
    }
  }
  return WithLoading;
}
