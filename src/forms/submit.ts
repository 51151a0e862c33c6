/*
 * Submitting as the HTML standard describes it. A browser takes only its own buttons for a form's submitter or default
 * button, so a native one stands in for ours for the moment that it takes.
 */
import { swallow } from '../dom/events.js';
import { precedes } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { endEditing } from './editing.js';
import { elementsOf, isSubmitButton, standsInFor, type Listed } from './members.js';

/** Whether Enter in a control of this type submits its form. */
export const submitsOnEnter = ({ type = '' }: Listed): boolean =>
  !/submit|image|reset|button|file|color|textarea/.test(type);

const isTextField = ({ type = '' }: Listed): boolean =>
  /^(text|search|tel|url|email|password|number|date|month|week|time|datetime-local)$/.test(type);

const isCustom = (element: Element): boolean => element.localName.includes('-');

function defaultButton(form: HTMLFormElement): Listed | undefined {
  const listed = elementsOf(form).find(isSubmitButton);
  // A form does not list its image buttons.
  const image = unshadowed(form).querySelector<HTMLInputElement>('input[type="image" i]') ?? undefined;
  const imageIsFirst = !listed || (image && precedes(image, listed));
  return imageIsFirst ? image : listed;
}

function addStandIn(host: Element): HTMLButtonElement {
  const standIn = Object.assign(document.createElement('button'), { slot: 'stand-in', [standsInFor]: host });
  for (const { name, value } of host.attributes) {
    if (/^(id|class|name|value|form\w*|data-[\w-]+)$/.test(name)) standIn.setAttribute(name, value);
  }
  return host.appendChild(standIn);
}

/** htmx 2 takes for the submitter the native button that was last clicked, until that loses the focus. */
function tellHtmx(form: HTMLFormElement, button: Element): void {
  const data = Reflect.get(form, 'htmx-internal-data') as { lastButtonClicked?: Element | null } | undefined;
  if (!data) return;
  data.lastButtonClicked = button;
  const forget = (): unknown => data.lastButtonClicked === button && (data.lastButtonClicked = null);
  button.addEventListener('focusout', forget, { once: true });
}

/** Does what pressing a button of this element's `type` does to its form. */
export function activate(button: Listed): void {
  const { form, type } = button;
  if (!form || button.matches(':disabled')) return;
  if (type === 'reset') unshadowed(form).reset();
  if (!isSubmitButton(button)) return;
  const standIn = addStandIn(button);
  if (type === 'image') standIn.removeAttribute('name');
  tellHtmx(form, button);
  unshadowed(form).requestSubmit(standIn);
  standIn.remove();
}

/** Does what Enter in `field` does: presses the default button, or submits a form that has none and one text field. */
export function submitImplicitly(field: Listed): void {
  const { form } = field;
  if (!form) return;
  // A control may have told of its value since the key went down.
  endEditing();
  const button = defaultButton(form);
  if (button) button.click();
  else if (isTextField(field) && elementsOf(form).filter(isTextField).length === 1) {
    unshadowed(form).requestSubmit();
  }
}

/** Enter in a native input, in a form where the browser would overlook a button or a field of ours. */
function onKeypress(event: Event): void {
  const field = event.target;
  if ((event as KeyboardEvent).key !== 'Enter' || !(field instanceof HTMLInputElement)) return;
  if (!field.form || !submitsOnEnter(field)) return;
  const host = defaultButton(field.form) ?? elementsOf(field.form).filter(isTextField).find(isCustom);
  if (!host || !isCustom(host)) return;

  // The browser goes through its own steps, `change` included, and then presses the stand-in.
  const standIn = addStandIn(host);
  standIn.disabled = host.matches(':disabled');
  const onClick = (click: Event): void => {
    if (!click.composedPath().includes(standIn)) return;
    swallow(click);
    finish();
    submitImplicitly(field);
  };
  const finish = (): void => {
    standIn.remove();
    removeEventListener('click', onClick, true);
  };
  addEventListener('click', onClick, true);
  setTimeout(finish);
}

/** Makes Enter in the native inputs of this element's tree take account of our elements. */
export const watchImplicitSubmits = (element: Element): void =>
  unshadowed(element).getRootNode().addEventListener('keypress', onKeypress, true);
