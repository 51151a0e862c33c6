/*
 * Decorators for properties that live in an attribute, as native ones do. The attribute is the only store: reading
 * parses it, writing sets it, and a removed attribute means the default. So a morph cannot put the two out of step,
 * and styles can select on the attribute however the value was given.
 */
import { normalize } from '../dom/normalize.js';
import { excerpt, warn } from '../dom/warn.js';

type Decorator = (prototype: HTMLElement, property: string) => void;
type Check = (element: Element, value: string) => void;
type Declared = Record<string, Check>;

interface Options<T> {
  /** The attribute, if it is not the property's name in kebab case. `icon:trailing` also gives `icon-trailing`. */
  attribute?: string;
  /** The value while the attribute is absent. */
  fallback?: T;
}

/** The key of a class's table of attributes, which begins as a copy of its parent's. */
const declared = Symbol();
type Declaring = Element & { [declared]?: Declared };

export const declaredAttributes = (prototype: Declaring): string[] => Object.keys(prototype[declared] ?? {});

/** Warns if the attribute's new value is not one that it takes. */
export function checkAttribute(element: Declaring, name: string, value: string | null): void {
  if (value) element[declared]?.[name]?.(element, value);
}

/** A flag of ours, from an attribute's text or from a property's value. */
export const isOn = (value: unknown): boolean => (typeof value === 'string' ? normalize(value) !== 'false' : !!value);

const asText = (value: unknown): string | null => (value == null ? null : String(value));

/** The base of the decorators below, for a property with its own way of reading or writing. */
export function attribute<T>(
  read: (value: string | null) => T,
  { attribute: spelled }: Options<unknown> = {},
  write: (value: unknown) => string | null = asText,
  complain?: (value: string) => string | false,
): Decorator {
  return (prototype: Declaring, property) => {
    const name = spelled?.replace(':', '-') ?? property.replace(/[A-Z]/g, '-$&').toLowerCase();
    const nested = spelled !== name && spelled;
    if (!Object.hasOwn(prototype, declared)) prototype[declared] = { ...prototype[declared] };
    for (const spelling of nested ? [name, nested] : [name]) {
      prototype[declared]![spelling] = (element, value) => {
        const mend = complain?.(value);
        if (mend) warn(element, `has no ${spelling}="${excerpt(value)}". Use ${mend}.`);
      };
    }
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: Element): T {
        return read(this.getAttribute(name) ?? (nested ? this.getAttribute(nested) : null));
      },
      set(this: Element, value: unknown) {
        const text = write(value);
        if (nested) this.removeAttribute(nested);
        if (text === null) this.removeAttribute(name);
        else this.setAttribute(name, text);
      },
    });
  };
}

/** Free text. Absent, it is empty. */
export const text = (options?: Options<string>): Decorator =>
  attribute((value) => value ?? options?.fallback ?? '', options);

/** One of a closed list, whose first entry is the default. Anything else gives a warning and the default. */
export const keyword = (values: readonly string[], options?: Options<string>): Decorator =>
  attribute(
    (value) => (value && values.includes((value = normalize(value))) ? value : (options?.fallback ?? values[0])),
    options,
    asText,
    (value) => !['', ...values].includes(normalize(value)) && `one of: ${values.filter(Boolean).join(', ')}`,
  );

/** A keyword that users may add to, as with `variant`: an unknown one gives no warning. */
export const openKeyword = (fallback: string, options?: Options<never>): Decorator =>
  attribute((value) => normalize(value) || fallback, options);

/** Any of a closed list, separated by spaces. */
export const keywords = (values: readonly string[], options?: Options<string>): Decorator => {
  const words = (value: string | null): string[] => normalize(value).split(/\s+/);
  const known = (value: string | null): boolean => words(value).every((word) => !word || values.includes(word));
  return attribute(
    (value) => (known(value) && words(value).join(' ')) || (options?.fallback ?? ''),
    options,
    (value) => (value === true ? '' : value === false ? null : asText(value)),
    (value) => !known(value) && `any of: ${values.join(', ')}`,
  );
};

/** A flag of ours, which reads `"false"` as off. A fallback of `null` gives it a third state, "automatic". */
export const flag = ({ fallback = false, ...options }: Options<boolean | null> = {}): Decorator =>
  attribute(
    (value) => (value === null ? fallback : isOn(value)),
    options,
    (value) => {
      if (value == null) return null;
      const on = isOn(value);
      return on === fallback ? null : on ? '' : 'false';
    },
  );

/** A flag that follows HTML: present is on, whatever its value. */
export const nativeFlag = (options?: Options<never>): Decorator =>
  attribute(
    (value) => value !== null,
    options,
    (value) => (value ? '' : null),
  );

/** A number. Anything else gives a warning and the fallback. */
export const number = (options: Options<number | null>): Decorator =>
  attribute(
    (value) => (value?.trim() && isFinite(+value) ? +value : options.fallback),
    options,
    asText,
    (value) => !isFinite(+value) && 'a number',
  );
