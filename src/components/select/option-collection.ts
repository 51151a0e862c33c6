import type { FluxSelectOption } from './select-option.js';

export type Option = FluxSelectOption | HTMLOptionElement;

/** A live list, as a native collection is. It is also an array, whose methods work on a copy. */
export type OptionCollection = Option[] & {
  item(index: number): Option | null;
  namedItem(name: string): Option | null;
};

/** A select's `options`. Assigning to an index or to `length` changes them. */
export type OptionsCollection = OptionCollection & {
  selectedIndex: number;
  add(option: HTMLElement, before?: HTMLElement | number | null): void;
  remove(index: number): void;
};

export const isIndex = (key: string | symbol): boolean => typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key);

/** `read` gives the same array until something changes. */
export function liveCollection<More extends object>(
  read: () => readonly Option[],
  more?: More,
  write?: (key: string | symbol, value: unknown) => void,
): OptionCollection & More {
  const namedItem = (name: string): Option | null =>
    (name && read().find((option) => option.id === name || option.getAttribute('name') === name)) || null;
  const members = { item: (index: number) => read()[index >>> 0] ?? null, namedItem };
  return new Proxy([], {
    get(_, key) {
      const owner = [more, members].find((each) => each && Object.hasOwn(each, key));
      const member: unknown = Reflect.get(owner ?? read(), key);
      if (owner || key === 'constructor') return member;
      if (typeof member === 'function') return member.bind([...read()]);
      return member ?? (typeof key === 'string' && !isIndex(key) ? (namedItem(key) ?? undefined) : undefined);
    },
    set: (_, key, value) => (write?.(key, value), true),
    has: (_, key) => [read(), members, more ?? {}].some((each) => key in each),
    ownKeys: () => Reflect.ownKeys(read()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(read(), key),
  }) as OptionCollection & More;
}
