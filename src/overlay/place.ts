/* The only module that imports Floating UI. It is loaded on first need. */
import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/dom';
import { pathOf } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { padding, type Placement } from './placement.js';

let hasRun = false;

/** Calls `lost` when the anchor, once seen, has been scrolled out of sight. */
function watchAnchor(anchor: Element, lost: () => void): IntersectionObserver {
  let wasSeen = false;
  const observer = new IntersectionObserver((entries) => {
    for (const { isIntersecting, boundingClientRect } of entries) {
      if (wasSeen && !isIntersecting && boundingClientRect.width) lost();
      wasSeen ||= isIntersecting;
    }
  });
  observer.observe(anchor);
  return observer;
}

/** Keeps the panel at its anchor and on the screen, until the returned function is called. */
export function place(panel: HTMLElement, placement: () => Placement, anchorLost?: () => void): () => void {
  hasRun = true;
  const { style } = panel;
  style.maxHeight = '';
  // The panel's own limit, which a class may have set, holds as well.
  const limit = getComputedStyle(panel).maxHeight.replace('none', '100vh');
  const update = async (): Promise<void> => {
    const { anchor, side, align, gap, offset: along = 0, resize } = placement();
    resize?.(panel);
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
          apply({ availableHeight }) {
            style.maxHeight = `min(${limit}, ${Math.max(availableHeight, 64)}px)`;
          },
        }),
      ],
    });
    style.left = `${Math.round(placed.x)}px`;
    style.top = `${Math.round(placed.y)}px`;
    panel.dataset.side = placed.placement.split('-')[0];
  };

  // Floating UI would find what scrolls by a walk that a form's named controls can send in circles.
  const { anchor } = placement();
  const element = anchor instanceof Element ? anchor : anchor.contextElement;
  const around = [...pathOf(element ?? null), window, visualViewport!];
  const watching = element && anchorLost && watchAnchor(element, anchorLost);
  const listening = new AbortController();
  for (const target of around) {
    for (const type of ['scroll', 'resize']) {
      unshadowed(target).addEventListener(type, update, { passive: true, signal: listening.signal });
    }
  }
  const stop = autoUpdate(anchor, panel, update, { ancestorScroll: false, ancestorResize: false });
  return () => {
    listening.abort();
    watching?.disconnect();
    stop();
  };
}

// This module is mostly fetched ahead of a press. A run on an element that is in no page has it compiled by then too.
setTimeout(() => {
  const placement: Placement = { anchor: document.documentElement, side: 'bottom', align: 'start', gap: 0 };
  if (!hasRun) place(document.createElement('div'), () => placement)();
});
