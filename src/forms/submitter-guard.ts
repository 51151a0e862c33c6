/**
 * Makes `event.submitter.disabled = true`, the usual guard against a second submit, reach the button that the
 * submitter stands in for, and likewise the `false` that follows. A later `true` comes from a library that is marking
 * its request, for which the button has `data-loading` and keeps its focus.
 */
export function relayDisabled(event: SubmitEvent, button: HTMLElement): void {
  const standIn = event.submitter!;
  if (Object.hasOwn(standIn, 'disabled')) return;
  let relays = false;
  Object.defineProperty(standIn, 'disabled', {
    get: () => standIn.hasAttribute('disabled'),
    set(disabled: unknown) {
      relays ||= !!disabled && event.eventPhase !== Event.NONE;
      for (const each of relays ? [standIn, button] : [standIn]) each.toggleAttribute('disabled', !!disabled);
    },
  });
}
