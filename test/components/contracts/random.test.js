/* Random sequences of steps leave our control and the native one in the same state, after every step. */
import fc from 'fast-check';
import { expect, fixture, formBody, settled } from '../../support/index.js';
import { share } from '../../support/selection.js';

const values = ['a', '0', 'two words', 'ü,"&\u{1f600}'];
const quoted = (value) => `"${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
const each = (write) => values.map((value, at) => write(`value=${quoted(value)}`, at === 1)).join('');
const all = (control, selector) => [...control.querySelectorAll(selector)];

const text = (ours, native) => ({
  markup: [ours, native],
  read: (control) => control.value,
  set: (control, at) => (control.value = values[at] ?? ''),
  setDefault: (control, at) => (control.defaultValue = values[at] ?? ''),
  use(control, at) {
    if (control.matches(':disabled')) return;
    control.focus();
    control.setSelectionRange(control.value.length, control.value.length);
    document.execCommand('insertText', false, values[at] ?? 'x');
    control.blur();
  },
});

const tick = (tag) => ({
  markup: [`<${tag} name="n" checked></${tag}>`, '<input type="checkbox" name="n" checked>'],
  read: (control) => [control.checked, control.value],
  set: (control, at) => (at < 2 ? (control.checked = !at) : (control.value = values[at] ?? '')),
  setDefault: (control, at) => (control.defaultChecked = at % 2),
  use: (control) => control.click(),
});

/** The native twin of a group is a fieldset of inputs, which has neither a value nor a validity of its own. */
const group = (kind) => {
  const boxes = (control) => all(control, `input,flux-${kind}`);
  return {
    markup: [
      `<flux-${kind}-group name="n">${each((value, on) => `<flux-${kind} ${value} ${on ? 'checked' : ''}></flux-${kind}>`)}</flux-${kind}-group>`,
      `<fieldset>${each((value, on) => `<input type="${kind}" name="n" ${value} ${on ? 'checked' : ''}>`)}</fieldset>`,
    ],
    isGroup: true,
    read: (control) => boxes(control).map((box) => box.checked),
    set(control, at) {
      if (control.localName !== 'fieldset') control.value = values[at] ?? null;
      else boxes(control).forEach((box, index) => (box.checked = index === at));
    },
    setDefault: (control, at) => boxes(control)[at]?.toggleAttribute('disabled'),
    use: (control, at) => boxes(control)[at]?.click(),
  };
};

const select = (variant, multiple = '') => ({
  markup: [
    ['flux-select', 'flux-select-option'],
    ['select', 'option'],
  ].map(
    ([tag, option]) =>
      `<${tag} name="n" variant="${variant}" ${multiple}>${multiple ? '' : `<${option} value="">None</${option}>`}${each((value, on) => `<${option} ${value} ${on ? 'selected' : ''}>Text</${option}>`)}</${tag}>`,
  ),
  read: (control) => [control.selectedIndex, [...control.selectedOptions].map((option) => option.value)],
  set: (control, at) => (control.value = values[at] ?? ''),
  setDefault: (control, at) => (control.options[at % 4].selected = true),
  use(control, at) {
    const native = control.localName === 'select' ? control : control.shadowRoot.querySelector('select');
    const option = (native ?? control).options[at];
    if (!option || control.matches(':disabled') || (option.selected && !multiple)) return;
    if (native) {
      option.selected = !option.selected;
      for (const type of ['input', 'change']) native.dispatchEvent(new Event(type, { bubbles: true }));
    } else {
      control.showPicker();
      option.click();
    }
  },
});

const subjects = {
  input: text('<flux-input name="n" value="x"></flux-input>', '<input name="n" value="x">'),
  autocomplete: text('<flux-autocomplete name="n"></flux-autocomplete>', '<input name="n">'),
  textarea: text('<flux-textarea name="n">\nx\ny</flux-textarea>', '<textarea name="n">\nx\ny</textarea>'),
  checkbox: tick('flux-checkbox'),
  switch: tick('flux-switch'),
  'checkbox group': group('checkbox'),
  'radio group': group('radio'),
  select: select('default'),
  listbox: select('listbox'),
  combobox: select('combobox'),
  'multiple listbox': select('listbox', 'multiple'),
};

const step = fc.tuple(
  fc.constantFrom('set', 'setDefault', 'use', 'use', 'reset', 'disable', 'disableAround', 'require', 'move', 'render'),
  fc.nat(values.length),
);

async function run(subject, markup, steps) {
  const page = await fixture(`<form><fieldset>${markup}</fieldset></form><form></form>`);
  const [forms, around] = [all(page, 'form'), page.querySelector('fieldset')];
  const control = around.firstElementChild;
  const log = [];
  for (const type of ['input', 'change']) page.addEventListener(type, () => log.push(type));
  const actions = {
    ...subject,
    reset: () => control.closest('form').reset(),
    disable: () => (control.disabled = !control.disabled),
    disableAround: () => (around.disabled = !around.disabled),
    require: () => subject.isGroup || (control.required = !control.required),
    move: (_, at) => (at % 2 ? forms[1] : around).append(control),
    render: settled,
  };
  for (const [action, at] of steps) {
    // A user acts only on what has been drawn.
    if (action === 'use') await control.updateComplete;
    const result = actions[action](control, at);
    if (action === 'render') await result;
    log.push([action, subject.read(control), forms.map((form) => [formBody(form), form.checkValidity()])]);
  }
  return log;
}

describe('random steps, against the native control', () => {
  for (const [title, subject] of share(subjects, ({ markup }) => markup[0])) {
    it(title, () =>
      fc.assert(
        fc.asyncProperty(fc.array(step, { maxLength: 14, size: 'max' }), async (steps) => {
          const [ours, native] = subject.markup;
          expect(await run(subject, ours, steps)).to.eql(await run(subject, native, steps));
        }),
        { seed: 20_240_229, numRuns: 40, includeErrorInReport: true },
      ),
    );
  }
});
