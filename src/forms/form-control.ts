import { focusable } from '../a11y/focusable.js';
import { withDisabled } from '../element/disabled.js';
import type { ElementClass, Mixed } from '../element/mixin.js';
import { withFieldShorthands } from './field-shorthands.js';
import { formAssociated } from './form-associated.js';
import { withFormValue } from './form-value.js';
import { $renderField } from './hooks.js';
import { withValidity } from './validity.js';

/** All that a control with a value has: focus, validity, form association, the value, and the field shorthands. */
export function formControl<T extends ElementClass>(Base: T) {
  abstract class FormControlMixin extends withFieldShorthands(
    withFormValue(formAssociated(withValidity(withDisabled(focusable(Base))))),
  ) {}
  return FormControlMixin;
}

export type FormControl = Mixed<typeof formControl>;

export const isFormControl = (element: Element): element is FormControl => $renderField in element;
