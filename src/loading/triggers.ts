import { isMatch, pathOf } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { submitterOf } from '../forms/members.js';

const controls = ':is(:enabled,:disabled):not(fieldset),a,summary,[role=button],[flux-action]';

/** The elements that a trigger stands for. For an event that is what was used, wherever the listener is. */
export function triggersOf(trigger: Element | Event | null | undefined): Element[] {
  let found: unknown[] = [trigger];
  if (trigger instanceof Event) {
    const { target, currentTarget } = trigger;
    const isUsed = (each: Node): boolean =>
      each instanceof Element &&
      unshadowed(each).contains(target as Node) &&
      (isMatch(each, controls) || (each === currentTarget && each !== document.body));
    found =
      trigger.type === 'submit'
        ? [submitterOf(trigger as SubmitEvent), target]
        : [(target instanceof Element && pathOf(target).find(isUsed)) || target];
  }
  return found.filter((each) => each instanceof Element);
}
