const followers = new Set<() => void>();
let watching = false;

function watch(): void {
  const changed = (): void => followers.forEach((follower) => follower());
  watching = true;
  for (const type of ['popstate', 'hashchange']) addEventListener(type, changed);
  const { navigation } = window as { navigation?: EventTarget };
  if (navigation) return navigation.addEventListener('currententrychange', changed);

  // Without the Navigation API, nothing tells of a router's changes.
  for (const method of ['pushState', 'replaceState'] as const) {
    const original = history[method];
    history[method] = function (...given) {
      original.apply(this, given);
      changed();
    };
  }
}

/** Calls `changed` at each change of the page's address, until the returned function is called. */
export function onAddressChange(changed: () => void): () => void {
  if (!watching) watch();
  followers.add(changed);
  return () => followers.delete(changed);
}
