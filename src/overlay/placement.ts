import type { ReferenceElement } from '@floating-ui/dom';
import type { Alignment, Side } from '../element/keywords.js';

export interface Placement {
  anchor: ReferenceElement;
  side: Side;
  align: Alignment;
  /** The distance from the anchor, in pixels. */
  gap: number;
  /** The shift along the anchor's edge, in pixels. */
  offset?: number;
  /** Runs before each measuring, for a panel whose size depends on its anchor's. */
  resize?(this: void, panel: HTMLElement): void;
}

/** The least distance between a panel and the edge of the screen, in pixels. */
export const padding = 8;

/** Spares a panel the wait for Floating UI when it fits where it was asked for, which is where that would put it. */
export function placeIfRoom(panel: HTMLElement, { anchor, side, align, gap, offset = 0, resize }: Placement): void {
  resize?.(panel);
  const box = anchor.getBoundingClientRect();
  const { width, height } = panel.getBoundingClientRect();
  const share = { start: 0, center: 0.5, end: 1 }[align];
  const along = (room: number): number => room * share + offset;
  let x = side === 'left' ? box.left - gap - width : box.right + gap;
  let y = side === 'top' ? box.top - gap - height : box.bottom + gap;
  if (side === 'left' || side === 'right') y = box.top + along(box.height - height);
  else if (getComputedStyle(panel).direction === 'rtl') x = box.right - width - along(box.width - width);
  else x = box.left + along(box.width - width);
  const screen = visualViewport!;
  if (Math.min(x, y, screen.width - x - width, screen.height - y - height) < padding) return;
  panel.style.left = `${Math.round(x)}px`;
  panel.style.top = `${Math.round(y)}px`;
  panel.dataset.side = side;
}
