import { swallowReleaseClick } from '../dom/events.js';

export interface Drag {
  move(event: PointerEvent): void;
  /** The pointer was lifted, or else the browser took the gesture for itself. */
  end(isLifted: boolean): void;
}

/** How far a finger goes sideways, in pixels, before it is dragging and not scrolling. */
const slop = 6;

/**
 * Follows the pointer from a `pointerdown` until it is lifted. With `yieldsToScroll`, for an element with
 * `touch-action: pan-y`, a finger moves nothing until it has gone sideways or tapped.
 */
export function followDrag(down: PointerEvent, drag: Drag, yieldsToScroll = false): void {
  const listening = new AbortController();
  const control = down.currentTarget!;
  let isMoving = !(yieldsToScroll && down.pointerType === 'touch');

  function follow(event: PointerEvent): void {
    if (event.pointerId !== down.pointerId) return;
    const sideways = Math.abs(event.clientX - down.clientX);
    const isSideways = sideways > Math.max(slop, Math.abs(event.clientY - down.clientY));
    if (event.type === 'pointermove') {
      if ((isMoving ||= isSideways)) drag.move(event);
      return;
    }
    listening.abort();
    const isLifted = event.type === 'pointerup';
    // The click would go to what is around both ends of the drag, such as a card that it chooses.
    if (isLifted && !event.composedPath().includes(control)) swallowReleaseClick();
    if (!isMoving && isLifted) drag.move(event);
    drag.end(isLifted);
  }

  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
    down.view!.addEventListener(type, follow, { capture: true, signal: listening.signal });
  }
  if (isMoving) drag.move(down);
}
