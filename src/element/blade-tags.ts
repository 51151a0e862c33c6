/* A tag that is pasted from a Blade view is no custom element, and would show as bare text with no word of why. */
import { warn } from './warn.js';

function check(): void {
  for (const { localName } of document.querySelectorAll('*')) {
    if (!localName.startsWith('flux:')) continue;
    const icon = /^flux:icon\.(.+)/.exec(localName)?.[1];
    const ours = icon ? `flux-icon name="${icon}"` : localName.replace(/[:.]/g, '-');
    warn(`<${localName}>`, `is Blade's spelling. Write <${ours}>.`);
  }
}

/** Looks through the page once, when it has been parsed. */
export function warnOfBladeTags(): void {
  if (typeof document === 'undefined') return;
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', check);
  else check();
}
