/*
 * To a browser, what lies behind a sticky part is in view. `scroll-padding` would tell it otherwise, but would also
 * scroll the table whenever something in a sticky part takes the focus.
 */
import { isMatch, isRtl } from '../../dom/tree.js';

/** Room for the focus ring, in pixels. */
const margin = 4;

const sticks = (part: Element): boolean => getComputedStyle(part).position === 'sticky' && part.clientWidth > 0;

/** How far to scroll sideways for a box in a cell to be clear of the row's sticky cells. */
function sidewaysOverlap(box: DOMRect, cell: Element): number {
  if (sticks(cell)) return 0;
  const rtl = isRtl(cell);
  let [left, right] = [-Infinity, Infinity];
  let isBefore = true;
  for (const other of cell.parentElement?.children ?? []) {
    if (other === cell) isBefore = false;
    if (!sticks(other)) continue;
    const cover = other.getBoundingClientRect();
    if (isBefore === rtl) right = Math.min(right, cover.left - margin);
    else left = Math.max(left, cover.right + margin);
  }
  // Of a box that is wider than the room, the start shows.
  const [toLeft, toRight] = [box.left - left, box.right - right];
  return rtl ? Math.max(toRight, Math.min(toLeft, 0)) : Math.min(toLeft, Math.max(toRight, 0));
}

/** How far to scroll for a box to be below the table's sticky rows. */
function upwardOverlap(box: DOMRect, table: Element, cell: Element): number {
  let overlap = 0;
  for (const row of table.querySelectorAll('flux-table-columns[sticky],flux-table-row[sticky]')) {
    if (row.contains(cell)) return 0;
    const { top, bottom } = row.getBoundingClientRect();
    if (box.bottom > top && box.top < bottom) overlap = Math.min(overlap, box.top - bottom - margin);
  }
  return overlap;
}

/** Scrolls the keyboard's focus out from behind sticky parts. `path` leads from the focus up to the table. */
export function uncoverFocus(table: Element, path: EventTarget[], scroller: Element | Window): void {
  const [focused] = path;
  const cell = path.findLast((each) => isMatch(each, 'flux-table-cell,flux-table-column'));
  if (!(focused instanceof Element && cell instanceof Element) || !focused.matches(':focus-visible')) return;
  if (path.some((each) => isMatch(each, ':popover-open,:modal'))) return;
  const box = focused.getBoundingClientRect();
  const [left, top] = [sidewaysOverlap(box, cell), upwardOverlap(box, table, cell)];
  if (left) table.scrollBy({ left });
  if (top) scroller.scrollBy({ top });
}
