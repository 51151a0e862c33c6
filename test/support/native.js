/* Does the same things to a native control and to ours, and compares all that a form or a script can see. */
import { expect } from 'chai';
import { $$, fixture, formBody } from './fixture.js';
import { settled } from './wait.js';

/** The native twin of markup written with our tags. */
export const toNative = (markup) =>
  markup
    .replace(/<flux-(checkbox|switch)(?=[\s>])/g, '<input type="checkbox"')
    .replace(/<flux-input(?=[\s>])/g, '<input')
    .replace(/<\/flux-(input|checkbox|switch)>/g, '')
    // Our default type is `button`. Of two `type` attributes the parser keeps the first.
    .replace(/<flux-button(\s[^>]*)?>/g, '<button$1 type="button">')
    .replace(/(<\/?)flux-(button|textarea|select)(?=[\s>])/g, '$1$2')
    .replace(/(<\/?)flux-select-option(?=[\s>])/g, '$1option');

const eventTypes = ['input', 'change', 'invalid', 'submit', 'reset', 'click', 'focusin', 'focusout'];
const nameOf = (element) => element?.id || element?.getAttribute?.('name') || (element?.closest?.('[id]')?.id ?? null);
const failures = (validity) => Object.keys(ValidityState.prototype).filter((key) => validity[key]);

export function stateOf(control) {
  const { value, checked, form, willValidate, validity, validationMessage } = control;
  return {
    value,
    ...(/checkbox|radio/.test(control.type) && { checked }),
    form: nameOf(form),
    willValidate,
    validity: failures(validity),
    validationMessage,
    matches: [':disabled', ':invalid'].filter((selector) => control.matches(selector)),
  };
}

async function observe(markup, scenario, events) {
  const page = await fixture(markup);
  const log = [];
  const bodies = () => $$('form').map((form) => formBody(form));
  for (const type of events) {
    const record = (event) => {
      const submitted =
        type === 'submit' ? ` by ${nameOf(event.submitter)}: ${formBody(event.target, event.submitter)}` : '';
      const edit = type === 'input' || type === 'change' ? ` ${event.bubbles} ${event.composed}: ${bodies()}` : '';
      log.push(`${type} on ${nameOf(event.target)}${submitted}${edit}`);
    };
    page.addEventListener(type, record, true);
  }
  const elements = Object.fromEntries($$('[id]').map((each) => [each.getAttribute('id'), each]));
  const returned = await scenario({ ...elements, page, note: (...seen) => log.push(seen) });
  await settled();
  const controls = $$('[id]').filter((each) => each.validity && !(each instanceof HTMLFormElement));
  return {
    returned,
    log: [...log],
    bodies: bodies(),
    focus: nameOf(document.activeElement),
    controls: Object.fromEntries(controls.map((each) => [each.id, stateOf(each)])),
  };
}

/**
 * A test that the scenario comes out the same on our markup and on its native twin. The scenario gets each element
 * by its id, `page`, and `note()`, whose arguments are compared too, as is what it returns.
 * Options: `native`, where the twin is not the plain one; `events`, the types to compare; `test`, in place of `it`.
 */
export function likeNative(
  title,
  markup,
  scenario,
  { native = toNative(markup), events = eventTypes, test = it } = {},
) {
  test(title, async () => {
    const expected = await observe(native, scenario, events);
    expect(await observe(markup, scenario, events)).to.eql(expected);
  });
}
