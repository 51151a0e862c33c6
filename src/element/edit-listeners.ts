import type { Constructor } from './mixin.js';

type Listener = EventListenerOrEventListenerObject;
type Options = boolean | AddEventListenerOptions;

const filters = new WeakMap<Listener, EventListener>();

function filtered(type: string, listener: Listener, options?: Options): Listener {
  const capture = typeof options === 'object' ? options?.capture : options;
  if (!listener || capture || (type !== 'input' && type !== 'change')) return listener;
  if (!filters.has(listener)) {
    filters.set(listener, function (this: EventTarget, event) {
      if (event.target !== this) return;
      if (typeof listener === 'function') listener.call(this, event);
      else listener.handleEvent(event);
    });
  }
  return filters.get(listener)!;
}

/**
 * For an element that has a value and may also contain other controls. Bindings such as `x-model` take any `input` or
 * `change` that reaches the element for its own, so its listeners hear only its own. The others still bubble past it,
 * and a capturing listener hears them all.
 */
export function withOwnEditListeners<T extends Constructor>(Base: T) {
  abstract class WithOwnEditListeners extends Base {
    static {
      // Assigned, since methods that were declared would replace the types of every event.
      for (const method of ['addEventListener', 'removeEventListener'] as const) {
        const inherited = (Base.prototype as EventTarget)[method];
        (this.prototype as EventTarget)[method] = function (type: string, listener: Listener, options?: Options): void {
          inherited.call(this, type, filtered(type, listener, options), options);
        };
      }
    }
  }
  return WithOwnEditListeners;
}
