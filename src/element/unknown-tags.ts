/* A tag that is misspelled, or pasted from a Blade view, would show as bare text with no word of why. */
import { nearestName } from '../dom/nearest-name.js';
import { hasRendering } from '../dom/platform.js';
import { unshadowed } from '../dom/unshadowed.js';
import { excerpt, warn } from '../dom/warn.js';

/** How long a page has to define a `flux-` tag of its own, in milliseconds. */
const patience = 500;

function warnOfBladeTags(): void {
  for (const element of document.querySelectorAll('*')) {
    const tag = unshadowed(element).localName;
    if (!tag.startsWith('flux:')) continue;
    const icon = /^flux:icon\.(.+)/.exec(tag)?.[1];
    const ours = icon ? `flux-icon name="${icon}"` : tag.replace(/[:.]/g, '-');
    warn(`<${tag}>`, `is Blade's spelling. Write <${ours}>.`);
  }
}

function warnOfMisspelledTags(known: ReadonlySet<string>): void {
  const tags = new Set(
    [...document.querySelectorAll(':not(:defined)')].map((element) => unshadowed(element).localName),
  );
  for (const tag of tags) {
    if (tag.startsWith('flux-') && !known.has(tag)) {
      warn(`<${excerpt(tag)}>`, `is not a tag of flux-elements. Did you mean <${nearestName(tag, known)}>?`);
    }
  }
}

/** Warns of each tag that looks like ours and is not among `known`, on the page now or later. */
export function watchForUnknownTags(known: ReadonlySet<string>): void {
  if (!hasRendering()) return;

  // While a check is due, nothing is observed, so a page that changes often pays for one record at most.
  const observer = new MutationObserver(checkSoon);
  function checkSoon(): void {
    observer.disconnect();
    setTimeout(() => {
      warnOfMisspelledTags(known);
      observer.observe(document, { childList: true, subtree: true });
    }, patience);
  }

  const start = (): void => {
    warnOfBladeTags();
    checkSoon();
  };
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
  else start();
}
