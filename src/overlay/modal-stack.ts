/* The open modal dialogs. While there is one, the page does not scroll, and all that is outside the top one is inert. */
import { hasRendering } from '../dom/platform.js';
import { Sheet } from '../dom/sheet.js';
import { dimGutter, restoreGutter } from './dim-gutter.js';
import { dismissLayers } from './layers.js';

const stack: HTMLDialogElement[] = [];
const lock = new Sheet();

/** What runs after the top modal has changed. */
export const modalWatchers = new Set<() => void>();

export const topModal = (): HTMLDialogElement | undefined => stack.at(-1);

/** Only the modal is printed. Its place in the top layer takes it out of the body's box. */
const onPaper = '@media print{body{contain:strict!important;height:0!important;min-height:0!important}}';

/** A sheet does the locking, so there is no attribute for a morph to remove or for a cached page to keep. */
function lockScrolling(dialog: HTMLDialogElement): void {
  const root = document.documentElement;
  // The viewport takes its overflow from the body, unless the root has its own.
  const scroller = getComputedStyle(root).overflow === 'visible' ? 'body' : 'html';
  const gutter = innerWidth > root.clientWidth ? 'html{scrollbar-gutter:stable}' : '';
  if (gutter && hasRendering()) dimGutter(dialog);
  // After the reading, so that the browser takes up the page's sheets afresh only once.
  lock.addTo(document);
  lock.replace(`@media screen{${scroller}{overflow:hidden!important}${gutter}}${onPaper}`);
}

/** Call before `showModal()`. It closes open popups, which gives their triggers the focus. */
export function addModal(dialog: HTMLDialogElement): void {
  dismissLayers();
  if (stack.push(dialog) === 1) lockScrolling(dialog);
}

/** Call after `showModal()`, and `removeModal` calls it too. */
export const announceModals = (): void => modalWatchers.forEach((watcher) => watcher());

export function removeModal(dialog: HTMLDialogElement): void {
  if (!stack.includes(dialog)) return;
  stack.splice(stack.indexOf(dialog), 1);
  if (!stack.length) {
    lock.replace('');
    restoreGutter();
  }
  announceModals();
}
