import { isMatch } from './tree.js';

/** What takes a click for itself, as it does inside a native label. */
export const interactive = 'a[href],button,input,select,textarea,label,summary';

/** Whether a click was on a control that the page has put inside `host`, such as a checkbox in a heading. */
export function isOnInnerControl(click: Event, host: Element): boolean {
  const path = click.composedPath();
  const slot = path.findIndex((stop) => stop instanceof HTMLSlotElement && stop.getRootNode() === host.shadowRoot);
  const isControl = (stop: EventTarget): boolean => isMatch(stop, interactive) || isMatch(stop, ':enabled,:disabled');
  return path.slice(0, Math.max(slot, 0)).some(isControl);
}
