import { api } from './api.js';

/** The server marks a control so where the view shows the message itself. */
const shownByView = '[invalid][aria-description]';

/** Passes Livewire's errors on, but for those that would then show twice. */
export const showErrors: typeof api.setErrors = (root, errors, { focus, nameOf } = {}) => {
  const unplaced = api.setErrors(root, errors, {
    focus,
    nameOf: (control) => (control.matches(shownByView) ? '' : nameOf?.(control)),
  });
  const first = focus ? root.querySelector<HTMLElement>(`${shownByView},[error]`) : null;
  if (first?.matches(shownByView)) first.focus();
  return unplaced;
};
