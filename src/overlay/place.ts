/* The only module that imports Floating UI. It is loaded on first need. */
import { autoUpdate, computePosition, flip, offset, shift, size, type ReferenceElement } from '@floating-ui/dom';
import type { Alignment, Side } from '../element/props.js';

export interface Placement {
  anchor: ReferenceElement;
  side: Side;
  align: Alignment;
  /** The distance from the anchor, in pixels. */
  gap: number;
  /** The shift along the anchor's edge, in pixels. */
  offset?: number;
  /** Whether the panel's styles read `--_anchor-width`. */
  followsWidth?: boolean;
}

const padding = 8;
let hasRun = false;

/** Keeps the panel at its anchor and on the screen, until the returned function is called. */
export function place(panel: HTMLElement, placement: () => Placement): () => void {
  hasRun = true;
  const { style } = panel;
  style.maxHeight = '';
  // The panel's own limit, which a class may have set, holds as well.
  const limit = getComputedStyle(panel).maxHeight.replace('none', '100vh');
  return autoUpdate(placement().anchor, panel, async () => {
    const { anchor, side, align, gap, offset: along = 0, followsWidth } = placement();
    const placed = await computePosition(anchor, panel, {
      strategy: 'fixed',
      placement: align === 'center' ? side : `${side}-${align}`,
      middleware: [
        offset({ mainAxis: gap, crossAxis: along }),
        // With no room at either side, as for a submenu on a phone, it goes below.
        flip({ padding, fallbackAxisSideDirection: side === 'left' || side === 'right' ? 'end' : 'none' }),
        shift({ padding }),
        size({
          padding,
          apply({ availableHeight, rects }) {
            style.maxHeight = `min(${limit}, ${Math.max(availableHeight, 64)}px)`;
            if (followsWidth) style.setProperty('--_anchor-width', `${rects.reference.width}px`);
          },
        }),
      ],
    });
    style.left = `${Math.round(placed.x)}px`;
    style.top = `${Math.round(placed.y)}px`;
    panel.dataset.side = placed.placement.split('-')[0];
  });
}

// This module is mostly fetched ahead of a press. A run on an element that is in no page has it compiled by then too.
setTimeout(() => {
  const placement: Placement = { anchor: document.documentElement, side: 'bottom', align: 'start', gap: 0 };
  if (!hasRun) place(document.createElement('div'), () => placement)();
});
