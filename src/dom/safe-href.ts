import { warn } from './warn.js';

/** The address, unless it would run a script. */
export function safeHref(element: Element, href: string): string | undefined {
  // A URL parser skips control characters and spaces.
  if (!/^javascript:/i.test(href.replace(/[\0- ]/g, ''))) return href;
  warn(element, 'refuses a "javascript:" address. Listen for click instead.');
  return undefined;
}
