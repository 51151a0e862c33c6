/* Turbo's cache holds a clone. A native control's clone has what the user entered, and ours needs it written down. */
import { $formState, $formValue } from '../../forms/hooks.js';

interface Control extends HTMLElement {
  type?: string;
  value?: unknown;
  checked?: boolean;
  [$formState]?(): unknown;
  formStateRestoreCallback(state: string): void;
}

/**
 * The state is what the browser keeps for Back. It has more than the value, such as text that cannot be read. A control
 * with `autocomplete="off"` gives none, though a native one's clone has its value.
 */
type Entered = { state: string } | { value: unknown };

const attribute = 'data-flux-state';

const valueKey = (control: Control): 'checked' | 'value' =>
  /^(checkbox|radio)$/.test(control.type ?? '') ? 'checked' : 'value';

function serialize(control: Control): string {
  const state = control[$formState]?.();
  const entered: Entered = typeof state === 'string' ? { state } : { value: control[valueKey(control)] ?? null };
  return JSON.stringify(entered);
}

export function saveEntered(): void {
  for (const control of document.querySelectorAll<Control>(':enabled,:disabled')) {
    if (!($formValue in control) || /password|file/.test(control.type ?? '')) continue;
    if (!control.hasAttribute('private')) control.setAttribute(attribute, serialize(control));
  }
}

export const savedControls = (body: Element): Element[] => [...body.querySelectorAll(`[${attribute}]`)];

export function restoreEntered(element: Element): void {
  const control = element as Control;
  const saved = control.getAttribute(attribute);
  control.removeAttribute(attribute);
  if (!saved || saved === serialize(control)) return;
  const entered = JSON.parse(saved) as Entered;
  if ('state' in entered) control.formStateRestoreCallback(entered.state);
  else Reflect.set(control, valueKey(control), entered.value);
}
