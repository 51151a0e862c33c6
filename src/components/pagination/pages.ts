/** The seven places of the pager at most: the ends, the page and its neighbours. A 0 is a gap. */
export function pagesAround(page: number, last: number): number[] {
  if (last <= 7) return Array.from({ length: last }, (_, index) => index + 1);
  const middle = Math.min(Math.max(page, 4), last - 3);
  // A gap that would hide only one page shows that page.
  return [1, middle > 4 ? 0 : 2, middle - 1, middle, middle + 1, middle < last - 3 ? 0 : last - 1, last];
}
