import { unshadowed } from './unshadowed.js';

/**
 * Runs a default action once the event has finished travelling, unless a listener cancelled it. The action may still
 * cancel the event itself. `undo` runs in its place if a listener did.
 */
export function afterDispatch(event: Event, action: () => void, undo?: () => void): void {
  const path = event.composedPath();
  const stops = event.bubbles ? path : [event.target!];
  const listening = new AbortController();
  const finish = (): void => {
    if (listening.signal.aborted) return;
    listening.abort();
    if (event.defaultPrevented) undo?.();
    else action();
  };
  for (const stop of stops) {
    const isLast = (seen: Event): boolean => seen === event && (event.cancelBubble || stop === stops.at(-1));
    unshadowed(stop).addEventListener(event.type, (seen) => isLast(seen) && finish(), { signal: listening.signal });
  }
  // `stopImmediatePropagation()` keeps the event from all of those listeners.
  setTimeout(finish);
}

/** Fires a plain event, and tells whether it went uncancelled. */
export const emit = (target: EventTarget, type: string, init?: EventInit): boolean =>
  target.dispatchEvent(new Event(type, init));

/** Tells the page of one edit by the user, as a native control does. */
export function emitEdit(target: EventTarget, bubbles = true): void {
  emit(target, 'input', { bubbles, composed: bubbles });
  emit(target, 'change', { bubbles });
}

/** Ends an event altogether. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Call as the pointer is lifted from a drag, to end the click that the browser makes of that. A script's click passes. */
export function swallowReleaseClick(): void {
  const onClick = (click: Event): unknown => click.isTrusted && swallow(click);
  addEventListener('click', onClick, true);
  setTimeout(() => removeEventListener('click', onClick, true));
}
