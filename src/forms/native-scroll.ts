import type { ElementClass, Mixed } from '../element/mixin.js';
import { $native } from './hooks.js';
import type { withValidity } from './validity.js';

/** For a control whose text scrolls inside it: the members that scroll, and measure what scrolls, are that text's. */
export function withNativeScroll<T extends ElementClass<Mixed<typeof withValidity>>>(Base: T) {
  abstract class WithNativeScroll extends Base {
    static {
      for (const name of ['scrollTop', 'scrollLeft', 'scrollHeight', 'scrollWidth']) {
        Object.defineProperty(this.prototype, name, {
          configurable: true,
          get(this: WithNativeScroll): unknown {
            return Reflect.get(this[$native], name);
          },
          set(this: WithNativeScroll, value: number) {
            Reflect.set(this[$native], name, value);
          },
        });
      }
      for (const name of ['scroll', 'scrollTo', 'scrollBy'] as const) {
        this.prototype[name] = function (this: WithNativeScroll, ...given: unknown[]) {
          return Reflect.apply(Reflect.get(this[$native], name), this[$native], given);
        };
      }
    }
  }
  return WithNativeScroll;
}
