/* Any client-side router. Its own link component renders an `<a>`, and ours is inside a shadow root. */
import { afterDispatch } from '../../dom/events.js';
import { linkOf } from '../../patterns/pressable/inner-link.js';

export interface RouteLinksOptions {
  /** The path that the app is served under. It is left out of what `navigate` gets, and links outside it load as usual. */
  base?: string;
}

function routeOf(link: HTMLAnchorElement, base: string): string | undefined {
  const { origin, protocol, pathname, search, hash, target } = link;
  if (origin !== location.origin || protocol !== location.protocol) return undefined;
  if ((target && target !== '_self') || link.matches('[download],[rel~=external]')) return undefined;
  const isAnchor = link.href.includes('#') && pathname === location.pathname && search === location.search;
  if (isAnchor || !`${pathname}/`.startsWith(`${base}/`)) return undefined;
  return (pathname.slice(base.length) || '/') + search + hash;
}

/**
 * Sends each click on a link of ours to `navigate`, with the path, query and fragment. A new tab, a `target`, a
 * `download`, `rel="external"`, another origin and an anchor on this page stay the browser's. Returns what stops it.
 */
export function routeLinks(navigate: (path: string) => unknown, { base = '' }: RouteLinksOptions = {}): () => void {
  if (typeof document === 'undefined') return () => {};

  function onClick(event: MouseEvent): void {
    const link = linkOf(event)?.link;
    if (!link || event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const follow = (): void => {
      const path = routeOf(link, base.replace(/\/$/, ''));
      // Past the end of the event, the browser has followed the link already.
      if (!path || event.eventPhase === Event.NONE) return;
      event.preventDefault();
      navigate(path);
    };
    // Asked for from the link, this comes after the element's own default action, such as closing its menu.
    link.addEventListener('click', (seen) => seen === event && afterDispatch(event, follow), { once: true });
  }

  addEventListener('click', onClick, true);
  return () => removeEventListener('click', onClick, true);
}
