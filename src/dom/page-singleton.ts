/** A value that every bundle on the page has in common: an adapter's script is bundled apart from the elements. */
export const pageSingleton = <T>(key: string, create: () => T): T =>
  ((globalThis as Record<symbol, unknown>)[Symbol.for(`flux.${key}`)] ??= create()) as T;
