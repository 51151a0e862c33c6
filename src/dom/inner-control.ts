/* What a container leaves alone, when the page has put it inside. Each of these takes any stop of an event's path. */
import { isMatch } from './tree.js';

/** What takes a click for itself, as it does inside a native label. */
export const interactive = 'a[href],button,input,select,textarea,label,summary';

/** These match a custom element that belongs to a form too. */
export const formAssociated = ':enabled,:disabled';

/** What lies over the page, so that its events only pass through the place where it is written. */
export const isOverlay = (stop: unknown): boolean => isMatch(stop, '[popover],dialog');

/** A control that has a value for the user to edit, native or not. A button is none. */
const isField = (stop: unknown): boolean =>
  isMatch(stop, '[contenteditable]') || (isMatch(stop, formAssociated) && 'required' in (stop as Element));

/** What needs the arrows, letters and Tab for itself. */
export const takesKeys = (stop: unknown): boolean => isField(stop) || isOverlay(stop);

/** What a press belongs to, and not to what is around it. A fieldset and a progress bar take no press. */
export const takesPress = (stop: unknown): boolean =>
  isMatch(stop, `${interactive},[contenteditable]`) ||
  isOverlay(stop) ||
  (isMatch(stop, `:is(${formAssociated}):not(fieldset)`) && 'form' in (stop as Element));

/** The part of an event's path that the page has put inside `host`. */
export function slottedPath(event: Event, host: Element): EventTarget[] {
  const path = event.composedPath();
  const slot = path.findIndex((stop) => stop instanceof HTMLSlotElement && stop.getRootNode() === host.shadowRoot);
  return path.slice(0, Math.max(slot, 0));
}

/** Whether a click was on a control that the page has put inside `host`, such as a checkbox in a heading. */
export const isOnInnerControl = (click: Event, host: Element): boolean => slottedPath(click, host).some(takesPress);
