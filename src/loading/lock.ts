import { focusedElement } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { $formValue, $isBusy } from '../forms/hooks.js';
import { elementsOf } from '../forms/members.js';
import { hold, type Undo } from './hold.js';
import type { Request } from './requests.js';

/** Whether a library has its own say over a control. */
type Sparing = (control: Element, form: HTMLFormElement) => boolean;

/** Puts back, in their places, the earlier entries of the named controls. Others may share a name, as a hidden input does. */
function restore(data: FormData, earlier: [string, FormDataEntryValue][], names: Set<string>): void {
  const present = new Map<string, FormDataEntryValue[]>();
  for (const [name, value] of data) (present.get(name) ?? present.set(name, []).get(name)!).push(value);
  for (const name of present.keys()) data.delete(name);
  for (const [name, value] of earlier) {
    const values = present.get(name) ?? [];
    // A range posts `name[start]` and `name[end]`.
    if (names.has(name) || (!values.length && names.has(name.replace(/\[\w*\]$/, '')))) {
      if (values.includes(value)) values.splice(values.indexOf(value), 1);
      data.append(name, value);
    } else if (values.length) data.append(name, values.shift()!);
  }
  for (const [name, values] of present) for (const value of values) data.append(name, value);
}

/**
 * Keeps a form's controls from being changed. Text becomes read-only, and so keeps its focus and caret. The rest is
 * disabled, but for plain buttons, such as Cancel, and a button of ours that is busy and so refuses presses itself.
 */
function lock(form: HTMLFormElement, isSpared?: Sparing): Undo {
  const focused = focusedElement();
  const entries = [...new FormData(form)];
  const names = new Set<string>();
  const undos = (elementsOf(form) as (HTMLInputElement & { [$isBusy]?: boolean })[]).flatMap((control) => {
    // A picker's `type` may be `button` too.
    const type =
      control.type === 'button' && $formValue in control && !('formAction' in (control as object))
        ? 'select'
        : control.type;
    if (control[$isBusy] || isSpared?.(control, form) || /button|fieldset|output|hidden/.test(type)) return [];
    const isText = 'readOnly' in control && !/checkbox|radio|range|color|file|submit|reset|select/.test(type);
    if (!isText) names.add(control.name);
    // With a value of its own, a morph to the server's `disabled` is a change that can be seen.
    return hold(control, isText ? 'readonly' : 'disabled', 'true');
  });

  // Work that reads the form late still gets what the disabled controls held.
  const complete = ({ formData }: FormDataEvent): void => restore(formData, entries, names);
  unshadowed(form).addEventListener('formdata', complete);

  return () => {
    unshadowed(form).removeEventListener('formdata', complete);
    for (const undo of undos) undo();
    // Our controls enable what is inside them in a microtask.
    queueMicrotask(() => document.activeElement === document.body && focused?.focus({ preventScroll: true }));
  };
}

/** Locks the form among a request's triggers, if there is one, until the request ends. */
export function lockForm(request: Request, isSpared?: Sparing): Request {
  for (const each of request.triggers) if (each instanceof HTMLFormElement) request.undos.push(lock(each, isSpared));
  return request;
}
