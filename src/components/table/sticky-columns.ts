/** As many as `table.page.css` has rules for. */
const [mostAtStart, mostAtEnd] = [6, 3];

/** Tells each sticky column how wide those are that stick before it, as custom properties of `grid`. */
export function offsetStickyColumns(grid: HTMLElement, cells: readonly Element[]): void {
  const widths = cells.map((cell) => (cell.hasAttribute('sticky') ? cell.getBoundingClientRect().width : 0));
  const trailing = widths.splice(widths.findLastIndex((width) => !width) + 1 || widths.length - 1).reverse();
  const sum = (before: number[]): string => `${before.reduce((total, width) => total + width, 0)}px`;

  for (let at = 1; at < mostAtStart; at++) grid.style.setProperty(`--_start-${at + 1}`, sum(widths.slice(0, at)));
  for (let at = 1; at < mostAtEnd; at++) {
    grid.style.setProperty(`--_end-${at + 1}`, trailing[at] ? sum(trailing.slice(0, at)) : 'auto');
  }
}
