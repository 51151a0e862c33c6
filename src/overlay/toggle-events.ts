/** Fires `beforetoggle` or `toggle` on each target, as a native popover does. Only an opening can be cancelled. */
export const emitToggle = (targets: readonly EventTarget[], type: 'beforetoggle' | 'toggle', open: boolean): boolean =>
  targets.every((target) =>
    target.dispatchEvent(
      new ToggleEvent(type, {
        oldState: open ? 'closed' : 'open',
        newState: open ? 'open' : 'closed',
        cancelable: open && type === 'beforetoggle',
      }),
    ),
  );
