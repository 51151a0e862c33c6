import type { Request } from './requests.js';

/**
 * Ends a request when the page has left, or has stayed after all, which `signs` on the Navigation API tell. No browser
 * tells a page that the reply was a download, or had no content, so it also ends by itself after `patience`.
 */
export function endOnLeaving(request: Request, patience: number, signs: string[]): void {
  const listening = new AbortController();
  const { signal } = listening;
  const timer = setTimeout(request.end, patience);
  request.undos.push(() => {
    clearTimeout(timer);
    listening.abort();
  });
  const { navigation } = window as { navigation?: EventTarget };
  for (const type of ['pagehide', 'hashchange']) addEventListener(type, request.end, { signal });
  for (const type of signs) navigation?.addEventListener(type, request.end, { signal });
}

/** Keeps a request that was answered with a redirect running while the next page loads. */
export const followRedirect = (request: Request, isByRouter = false): void =>
  endOnLeaving(request, 15_000, isByRouter ? [] : ['navigateerror']);
