/** As many as `table.page.css` has rules for. */
const [mostAtStart, mostAtEnd] = [6, 3];

/** The most of a table's width that sticky columns may cover. */
const mostCovered = 0.75;

/** The width of each cell that is sticky, and 0 for the others. */
export const stickyWidths = (cells: readonly Element[]): number[] =>
  cells.map((cell) => (cell.hasAttribute('sticky') ? cell.getBoundingClientRect().width : 0));

const total = (widths: readonly number[]): number => widths.reduce((sum, width) => sum + width, 0);

/** Whether the other columns have room to scroll into view beside the sticky ones. */
export const leaveRoom = (widths: readonly number[], tableWidth: number): boolean =>
  total(widths) <= tableWidth * mostCovered;

/** Tells each sticky column how wide those are that stick before it, as custom properties of `grid`. */
export function offsetStickyColumns(grid: HTMLElement, columns: readonly number[]): void {
  const widths = [...columns];
  const trailing = widths.splice(widths.findLastIndex((width) => !width) + 1 || widths.length - 1).reverse();
  const sum = (before: number[]): string => `${total(before)}px`;

  for (let at = 1; at < mostAtStart; at++) grid.style.setProperty(`--_start-${at + 1}`, sum(widths.slice(0, at)));
  for (let at = 1; at < mostAtEnd; at++) {
    grid.style.setProperty(`--_end-${at + 1}`, trailing[at] ? sum(trailing.slice(0, at)) : 'auto');
  }
}
