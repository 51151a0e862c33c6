import { attribute } from './attributes.js';
import type { FluxElement } from './element.js';

/** The object or array that a text is the JSON of. */
export function parseJson(text: string | null): object | undefined {
  try {
    const parsed: unknown = JSON.parse(text!);
    return parsed && typeof parsed === 'object' ? parsed : undefined;
  } catch {
    return undefined;
  }
}

const copyOf = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(copyOf) : value?.constructor === Object ? { ...value } : value;

/**
 * Decorates a property that takes an object, an array or a function, and whose attribute takes JSON. Such a value is
 * not written to the attribute. It holds until the attribute next changes.
 */
export function data(prototype: FluxElement, property: string): void {
  const name = property.replace(/[A-Z]/g, '-$&').toLowerCase();
  const held = new WeakMap<Element, [text: string | null, value: unknown]>();
  attribute(String, {}, undefined, (text) => !parseJson(text) && 'JSON')(prototype, property);
  Object.defineProperty(prototype, property, {
    configurable: true,
    get(this: FluxElement): unknown {
      const text = this.getAttribute(name);
      if (held.get(this)?.[0] !== text) held.set(this, [text, parseJson(text)]);
      return held.get(this)![1];
    },
    set(this: FluxElement, value: unknown) {
      // Alpine and Livewire change a bound array in place. To read all of it is to be given it again when they do.
      if ('_x_model' in this) value = copyOf(value);
      if (typeof value === 'string') this.setAttribute(name, value);
      held.set(this, [this.getAttribute(name), typeof value === 'string' ? parseJson(value) : (value ?? undefined)]);
      // Any old value that differs has Lit take it for a change.
      this.requestUpdate(property, NaN);
    },
  });
}
