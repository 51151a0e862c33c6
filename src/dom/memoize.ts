/** Keeps each result of a function whose arguments are plain data, as for the formatters of `Intl`, which are dear. */
export function memoize<Args extends unknown[], Result>(make: (...args: Args) => Result): (...args: Args) => Result {
  const results = new Map<string, Result>();
  return (...args) => {
    const key = args.length === 1 && typeof args[0] === 'string' ? `=${args[0]}` : JSON.stringify(args);
    if (!results.has(key)) results.set(key, make(...args));
    return results.get(key)!;
  };
}
