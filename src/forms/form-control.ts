import { focusable } from '../a11y/focusable.js';
import { withDisabled } from '../element/disabled.js';
import type { ElementClass, Mixed } from '../element/mixin.js';
import { withFieldShorthands } from './field-shorthands.js';
import { formAssociated } from './form-associated.js';
import { withFormValue } from './form-value.js';
import { $renderField } from './hooks.js';
import { withValidity } from './validity.js';

/** By base. Most controls have the same one, and each class that they share is one less to make as the script starts. */
const made = new Map<unknown, unknown>();

/** All that a control with a value has: focus, validity, form association, the value, and the field shorthands. */
export function formControl<T extends ElementClass>(Base: T) {
  if (made.has(Base)) return made.get(Base) as never;
  abstract class FormControlMixin extends withFieldShorthands(
    withFormValue(formAssociated(withValidity(withDisabled(focusable(Base))))),
  ) {}
  made.set(Base, FormControlMixin);
  return FormControlMixin;
}

export type FormControl = Mixed<typeof formControl>;

export const isFormControl = (element: Element): element is FormControl => $renderField in element;
