/* The page's address, for links that show whether they lead to it. */
import type { ReactiveControllerHost } from 'lit';
import { onAddressChange } from '../../dom/address.js';

type Host = Element & ReactiveControllerHost;

/** Calls `changed` when `host` joins the page, and at each change of address while it is there. */
export function followAddress(host: Host, changed = (): void => host.requestUpdate()): void {
  let stop: () => void;
  host.addController({
    hostConnected() {
      stop = onAddressChange(changed);
      changed();
    },
    hostDisconnected() {
      stop();
      noteMatch(host, 0);
    },
  });
}

const pageOf = ({ origin, pathname }: URL): string => origin + pathname.replace(/\/(index\.html?)?$/, '');

/** How much of this page's address `href` has: its path, then each parameter and the fragment. 0 if it leads away. */
function matchOf(href: string): number {
  if (/^\s*#?\s*$/.test(href) || !URL.canParse(href, document.baseURI)) return 0;
  const [link, here] = [new URL(href, document.baseURI), new URL(location.href)];
  const parts = [
    pageOf(link) === pageOf(here),
    ...[...link.searchParams].map(([name, value]) => here.searchParams.getAll(name).includes(value)),
    ...(link.hash ? [link.hash === here.hash] : []),
  ];
  return parts.includes(false) ? 0 : parts.length;
}

/** The links that lead to this page, by how closely. */
const linksAt: Set<Host>[] = [];

function noteMatch(link: Host, match: number): void {
  const before = linksAt.findIndex((links) => links?.has(link));
  if (match === Math.max(before, 0)) return;
  linksAt[before]?.delete(link);
  // Only a link that matches less closely can gain or lose by it.
  linksAt.slice(0, Math.max(match, before)).forEach((links) => links.forEach((other) => other.requestUpdate()));
  if (match) (linksAt[match] ??= new Set()).add(link);
}

const listOf = (link: Element): Element | null =>
  link.closest('nav,flux-navbar,flux-navlist,flux-navmenu,flux-sidebar-nav,flux-breadcrumbs');

/** Whether a link leads to this page, and none in its list does so more closely, as `?status=open` would. */
export function isCurrentLink(link: Host & { href: string }): boolean {
  const match = link.isConnected ? matchOf(link.href) : 0;
  noteMatch(link, match);
  const closer = match ? linksAt.slice(match + 1).flatMap((links) => [...links]) : [];
  return !!match && !closer.some((other) => listOf(other) === listOf(link));
}
