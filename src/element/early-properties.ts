/** A property that was set before the tag was defined hides its accessor. This hands each such value over. */
export function claimEarlyProperties(element: HTMLElement): void {
  const own = element as unknown as Record<string, unknown>;
  const prototype = Object.getPrototypeOf(element) as object;
  for (const key of Object.keys(element)) {
    // Those come first, before the fields that Lit's constructor sets.
    if (key === 'isUpdatePending') break;
    if (!(key in prototype)) continue;
    const value = own[key];
    delete own[key];
    Reflect.set(element, key, value);
  }
}
