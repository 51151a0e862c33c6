/* What a framework has put on an element, for the few places where it leaves no other way. */
import { pathOf } from './tree.js';

type Handlers = Record<string, ((event: Event) => void) | undefined>;

/** The props that React last gave the element, if it rendered it. */
export function reactPropsOf(element: Element): Handlers | undefined {
  const key = Object.keys(element).find((each) => each.startsWith('__reactProps$'));
  return key ? (Reflect.get(element, key) as Handlers) : undefined;
}

/** React and Svelte listen at the root of the page, so an event that does not bubble never reaches their handlers. */
function callDelegatedHandlers(event: Event): void {
  const element = event.currentTarget as Element;
  const { type } = event;
  reactPropsOf(element)?.[type === 'input' ? 'onInput' : 'onChange']?.(Object.assign(event, { nativeEvent: event }));
  const svelte = Object.getOwnPropertySymbols(element).find(({ description }) => description === 'events');
  if (svelte) (Reflect.get(element, svelte) as Handlers)[type]?.call(element, event);
}

/** Tells of a new `value` that is no part of a form's data, as whether a modal is open. A form around it hears nothing. */
export function emitStateEdit(element: Element): void {
  const bubbles = !pathOf(element).some((node) => node instanceof HTMLFormElement);
  for (const type of ['input', 'change']) {
    const listener = (event: Event): unknown => event === edit && callDelegatedHandlers(event);
    const edit = new Event(type, { bubbles, composed: bubbles && type === 'input' });
    if (!bubbles) element.addEventListener(type, listener);
    element.dispatchEvent(edit);
    element.removeEventListener(type, listener);
  }
}
