/* The page's address, for links that show whether they lead to it. */
import type { ReactiveControllerHost } from 'lit';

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

/** Calls `changed` at each change of address, for as long as `host` is on the page. */
export function followAddress(host: ReactiveControllerHost, changed = (): void => host.requestUpdate()): void {
  host.addController({
    hostConnected() {
      if (!watching) watch();
      followers.add(changed);
    },
    hostDisconnected: () => followers.delete(changed),
  });
}

const pageOf = ({ origin, pathname }: URL): string => origin + pathname.replace(/\/(index\.html?)?$/, '');

/** Whether `href` leads to this page. The address may have more of a query, or a fragment where `href` has none. */
export function isCurrentAddress(href: string): boolean {
  if (/^\s*#?\s*$/.test(href) || !URL.canParse(href, document.baseURI)) return false;
  const [link, here] = [new URL(href, document.baseURI), new URL(location.href)];
  return (
    pageOf(link) === pageOf(here) &&
    (!link.hash || link.hash === here.hash) &&
    [...link.searchParams].every(([name, value]) => here.searchParams.getAll(name).includes(value))
  );
}
