import { hasRendering } from '../dom/platform.js';

function toggleEvent(type: 'beforetoggle' | 'toggle', open: boolean): Event {
  const states = open ? { oldState: 'closed', newState: 'open' } : { oldState: 'open', newState: 'closed' };
  const cancelable = open && type === 'beforetoggle';
  return hasRendering()
    ? new ToggleEvent(type, { ...states, cancelable })
    : Object.assign(new Event(type, { cancelable }), states);
}

/** Fires `beforetoggle` or `toggle` on each target, as a native popover does. Only an opening can be cancelled. */
export const emitToggle = (targets: readonly EventTarget[], type: 'beforetoggle' | 'toggle', open: boolean): boolean =>
  targets.every((target) => target.dispatchEvent(toggleEvent(type, open)));
