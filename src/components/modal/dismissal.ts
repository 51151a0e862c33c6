/* The ways in which a user closes a modal. */
import { normalize } from '../../element/attributes.js';
import { isComposing } from '../../element/composing.js';
import { afterDispatch, emit } from '../../element/events.js';
import { dismissedLayer } from '../../overlay/layers.js';
import type { FluxModal } from './modal.js';

export function watchDismissal(dialog: HTMLDialogElement, modal: FluxModal): void {
  let pressedOutside = false;
  const cancel = (event: Event, allowed: boolean): void => {
    event.preventDefault();
    if (allowed && emit(modal, 'cancel', { cancelable: true })) modal.close();
  };

  // Escape is taken at its key, because a browser lets only the first `cancel` in a row be refused.
  dialog.onkeydown = (event) => {
    if (event.key === 'Escape' && !isComposing(event)) afterDispatch(event, () => cancel(event, modal.escapable));
  };
  // A file input's `cancel` bubbles.
  dialog.oncancel = (event) => {
    if (event.target === dialog) cancel(event, modal.escapable);
  };
  dialog.onclose = () => {
    if (dialog.isConnected && !dialog.open) modal.close();
  };

  // A drag that starts inside, as in selecting text, is no click outside.
  dialog.onpointerdown = (event) => {
    const { left, right, top, bottom } = dialog.getBoundingClientRect();
    const { x, y } = event;
    pressedOutside =
      event.target === dialog && !dismissedLayer(event) && (x < left || x > right || y < top || y > bottom);
  };
  dialog.onclick = (event) => {
    if (pressedOutside && event.target === dialog) cancel(event, modal.dismissible);
  };

  // A form does not find a dialog through a slot.
  dialog.onsubmit = (event) => {
    const { submitter, target } = event;
    if (normalize(submitter?.getAttribute('formmethod') ?? (target as Element).getAttribute('method')) !== 'dialog')
      return;
    afterDispatch(event, () => {
      event.preventDefault();
      modal.returnValue = submitter?.getAttribute('value') ?? '';
      modal.close();
    });
  };
}
