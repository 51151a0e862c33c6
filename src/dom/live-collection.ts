/** A live list, as a native collection is. It is also an array, whose methods work on a copy. */
export type LiveCollection<Item> = Item[] & {
  item(index: number): Item | null;
  namedItem(name: string): Item | null;
};

export const isIndex = (key: string | symbol): boolean => typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key);

/** `read` gives the same array until something changes. */
export function liveCollection<Item extends Element, More extends object>(
  read: () => readonly Item[],
  more?: More,
  write?: (key: string | symbol, value: unknown) => void,
): LiveCollection<Item> & More {
  const namedItem = (name: string): Item | null =>
    (name && read().find((item) => item.id === name || item.getAttribute('name') === name)) || null;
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
  }) as LiveCollection<Item> & More;
}
