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
 * A class decorator for an element that has a value and may also contain other controls. Bindings such as `x-model`
 * take any `input` or `change` that reaches the element for its own, so its listeners hear only its own. The others
 * still bubble past it, and a capturing listener hears them all.
 */
export function ownEditsOnly({ prototype }: { prototype: EventTarget }): void {
  for (const method of ['addEventListener', 'removeEventListener'] as const) {
    prototype[method] = function (this: EventTarget, type: string, listener: Listener, options?: Options): void {
      EventTarget.prototype[method].call(this, type, filtered(type, listener, options), options);
    };
  }
}

/** For a control whose children take the focus: it fires `focus` and `blur` as the focus enters and leaves them all. */
export function relayFocus(host: HTMLElement): void {
  const relay = ({ type, target, relatedTarget }: FocusEvent): void => {
    if (target === host || host.contains(relatedTarget as Node | null)) return;
    host.dispatchEvent(new FocusEvent(type === 'focusin' ? 'focus' : 'blur', { relatedTarget }));
  };
  host.addEventListener('focusin', relay);
  host.addEventListener('focusout', relay);
}
