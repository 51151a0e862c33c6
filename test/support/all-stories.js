/* For tests in Node.js that put every story on a page. */
import { pathToFileURL } from 'node:url';
import { fromRoot, list } from '../../scripts/build/files.js';

/** Each story's `name` and `markup`. */
export const stories = [];

for (const file of list('stories', /^[^/]+\.stories\.js$/)) {
  const family = await import(pathToFileURL(fromRoot('stories', file)));
  for (const [name, { markup }] of Object.entries(family)) {
    if (markup) stories.push({ name: `${file.split('.')[0]} ${name}`, markup });
  }
}

/** Runs in the page: opens the first overlay of each kind, and leaves the last one open. It gives how many opened. */
export async function openEachOverlay() {
  const frame = () => new Promise(requestAnimationFrame);
  const openers = {
    'flux-dropdown': (each) => (each.value = true),
    'flux-modal': (each) => each.show(),
    'flux-context': (each) => each.firstElementChild.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true })),
    'flux-select[variant]': (each) => each.shadowRoot.getElementById('control')?.click(),
    'flux-tooltip > :first-child, flux-button[tooltip], flux-autocomplete': (each) =>
      each.focus({ focusVisible: true }),
    'flux-toast': () => (window.shownToast = window.Flux.toast('Saved')),
  };
  const isOpen = (root) =>
    [...root.querySelectorAll('*')].some(
      (each) => each.matches(':popover-open,:modal') || (each.shadowRoot && isOpen(each.shadowRoot)),
    );
  let opened = 0;
  for (const [selector, open] of Object.entries(openers)) {
    const element = document.querySelector(selector);
    if (!element) continue;
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
    window.Flux.modals().close();
    open(element);
    await frame();
    if (isOpen(document)) opened++;
    window.shownToast?.close();
  }
  return opened;
}
