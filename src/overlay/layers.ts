/* The stack of open popups, and the only listeners that they put on the window, which last while one is open. */
import { isComposing } from '../dom/composing.js';
import { swallow } from '../dom/events.js';

export interface Layer {
  /** Whether the path of an event, or of a node, leads through the popup or what opens it. */
  owns(path: readonly EventTarget[]): boolean;
  dismiss(): void;
  /** A tooltip, which closes no other popup by opening, and whose going does not use up a click. */
  readonly passive?: boolean;
}

const stack: Layer[] = [];
const dismissing = new WeakSet<Event>();

/** Closes popups from the top down to the first that owns the path. With no path, closes all. */
export function dismissLayers(path: readonly EventTarget[] = [], cause?: Event): void {
  for (const layer of stack.toReversed()) {
    if (!layer.owns(path)) {
      if (cause && !layer.passive) dismissing.add(cause);
      layer.dismiss();
    } else if (!layer.passive) break;
  }
}

/** Whether this press closed a popup, and so should not also close the modal below. */
export const dismissedLayer = (event: Event): boolean => dismissing.has(event);

function handle(event: Event): void {
  if (!(event instanceof KeyboardEvent)) dismissLayers(event.composedPath(), event);
  else if (event.key === 'Escape' && !isComposing(event)) {
    swallow(event);
    stack.at(-1)?.dismiss();
  }
}

function listen(): void {
  // WebKit sends no `pointerdown` for the first press after a right-click.
  for (const type of ['pointerdown', 'mousedown', 'focusin', 'keydown']) {
    window[stack.length ? 'addEventListener' : 'removeEventListener'](type, handle, true);
  }
}

export function addLayer(layer: Layer): void {
  stack.push(layer);
  listen();
}

/** Takes a layer off, after closing those that were opened from it. */
export function removeLayer(layer: Layer): void {
  if (!stack.includes(layer)) return;
  if (!layer.passive) for (const above of stack.slice(stack.indexOf(layer) + 1).reverse()) above.dismiss();
  stack.splice(stack.indexOf(layer), 1);
  listen();
}
