/* Keeps the page from scrolling under a modal. */
import { hasRendering } from '../dom/platform.js';
import { Sheet } from '../dom/sheet.js';
import { dimGutter, restoreGutter } from './dim-gutter.js';

const lock = new Sheet();

/** Only the modal is printed. Its place in the top layer takes it out of the body's box. */
const onPaper = '@media print{body{contain:strict!important;height:0!important;min-height:0!important}}';

/** A sheet does the locking, so there is no attribute for a morph to remove or for a cached page to keep. */
export function lockScrolling(dialog: HTMLDialogElement): void {
  const root = document.documentElement;
  // The viewport takes its overflow from the body, unless the root has its own.
  const scroller = getComputedStyle(root).overflow === 'visible' ? 'body' : 'html';
  const gutter = innerWidth > root.clientWidth ? 'html{scrollbar-gutter:stable}' : '';
  if (gutter && hasRendering()) dimGutter(dialog);
  // After the reading, so that the browser takes up the page's sheets afresh only once.
  lock.addTo(document);
  lock.replace(`@media screen{${scroller}{overflow:hidden!important}${gutter}}${onPaper}`);
}

export function unlockScrolling(): void {
  lock.replace('');
  restoreGutter();
}
