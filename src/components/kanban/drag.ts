import { swallow, swallowReleaseClick } from '../../dom/events.js';
import { pathOf } from '../../dom/tree.js';

export interface DragHandlers {
  start(): void;
  move(x: number, y: number): void;
  end(isDropped: boolean): void;
  /** What may scroll while the pointer is near its edge: this, and all that is around it. */
  scroller(): Element;
}

/** A mouse must move so many pixels, and a finger must rest for so many milliseconds. */
const slack = 5;
const longTouch = 250;
const edge = 40;

/** How far to scroll in one frame, which is further the nearer to an edge the pointer is. */
const pull = (at: number, from: number, to: number): number =>
  Math.max(Math.min((Math.min(at - from - edge, 0) + Math.max(at - to + edge, 0)) / 3, 20), -20);

function scrollNear(element: Element, x: number, y: number): void {
  const root = document.scrollingElement;
  for (const each of pathOf(element)) {
    if (!(each instanceof Element)) continue;
    const { overflowX, overflowY } = getComputedStyle(each);
    const { left, right, top, bottom } =
      each === root ? new DOMRect(0, 0, innerWidth, innerHeight) : each.getBoundingClientRect();
    const scrolls = (overflow: string): number => +(each === root || /auto|scroll/.test(overflow));
    each.scrollBy({
      left: pull(x, left, right) * scrolls(overflowX),
      top: pull(y, top, bottom) * scrolls(overflowY),
      behavior: 'instant',
    });
  }
}

/** Follows a press that may become a drag. A tap still clicks, and a swipe still scrolls. It returns what ends it. */
export function followPress(press: PointerEvent, handlers: DragHandlers): () => void {
  const listening = new AbortController();
  const isTouch = press.pointerType === 'touch';
  let { clientX: x, clientY: y } = press;
  let isDragging = false;

  const follow = (): void => {
    if (listening.signal.aborted) return;
    requestAnimationFrame(follow);
    if (Math.hypot(x - press.clientX, y - press.clientY) > slack) scrollNear(handlers.scroller(), x, y);
    handlers.move(x, y);
  };
  const start = (): void => {
    isDragging = true;
    getSelection()?.removeAllRanges();
    handlers.start();
    follow();
  };
  const timer = isTouch ? setTimeout(start, longTouch) : undefined;
  const stop = (): void => {
    clearTimeout(timer);
    listening.abort();
  };
  const end = (isDropped: boolean): void => {
    stop();
    if (isDragging) handlers.end(isDropped);
  };
  const on = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => unknown,
  ): void => addEventListener(type, listener, { capture: true, signal: listening.signal });

  on('pointermove', (event) => {
    if (event.pointerId !== press.pointerId) return;
    ({ clientX: x, clientY: y } = event);
    if (isDragging || Math.hypot(x - press.clientX, y - press.clientY) <= slack * (isTouch ? 2 : 1)) return;
    if (isTouch) stop();
    else start();
  });
  on('pointerup', (event) => {
    if (event.pointerId !== press.pointerId) return;
    if (isDragging) {
      handlers.move(x, y);
      // The release would also press the card.
      swallowReleaseClick();
    }
    end(true);
  });
  on('pointercancel', ({ pointerId }) => pointerId === press.pointerId && end(false));
  on('keydown', (event) => {
    if (event.key !== 'Escape' || !isDragging) return;
    swallow(event);
    end(false);
  });
  on('dragstart', (event) => event.preventDefault());
  on('contextmenu', (event) => (isTouch ? event.preventDefault() : end(false)));
  return stop;
}
