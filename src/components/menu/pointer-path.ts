type Point = { x: number; y: number };

/** Whether a pointer that moved between two points is on its way to a panel at its side, cutting the corner. */
export function isHeadingFor(panel: Element, from: Point, to: Point): boolean {
  const { left, right, top, bottom } = panel.getBoundingClientRect();
  const edge = from.x < left ? left : right;
  const steps = (edge - from.x) / (to.x - from.x);
  const arrival = from.y + (to.y - from.y) * steps;
  return steps > 0 && arrival > top - 24 && arrival < bottom + 24;
}
