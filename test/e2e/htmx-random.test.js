/* A random page is built from native controls and from ours. After the same steps, a form and htmx send the same. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { useSite } from '../support/page.js';

const name = fc.constantFrom('a', 'a', 'tag[]', 'user.name', 'ü &=', 'length');
const value = fc.constantFrom('1', 'no', 'two words', '', 'é&"');
const control = fc.record({
  kind: fc.constantFrom(
    'text',
    'hidden',
    'textarea',
    'checkbox',
    'switch',
    'radio',
    'select',
    'multiple',
    'checkboxes',
    'radios',
    'button',
    'decoration',
  ),
  name,
  value,
  on: fc.boolean(),
  flag: fc.constantFrom('', '', '', 'disabled', 'required'),
  staysNative: fc.constantFrom(false, false, true),
});
const controls = fc.array(control, { minLength: 1, maxLength: 3 });
const boxes = fc.array(fc.record({ box: fc.constantFrom('div', 'card', 'fieldset', 'disabled'), controls }), {
  minLength: 1,
  maxLength: 3,
});
const step = fc.tuple(fc.constantFrom('use', 'use', 'write', 'reset'), fc.nat(8), value);
const scene = fc.record({
  inside: boxes,
  outside: boxes,
  steps: fc.array(step, { maxLength: 6 }),
  include: fc.constantFrom('#outside', '#outside', '.box', 'form, #outside', '#outside [data-kind]', 'next div'),
  includeAttribute: fc.constantFrom('hx-include', 'data-hx-include'),
  verb: fc.constantFrom('get', 'post'),
  vals: fc.constantFrom('', '', `hx-vals='{"a":"1","more":"x"}'`),
});

function controlMarkup({ kind, name, value, on, flag, staysNative }, isOurs, at) {
  const ours = isOurs && !staysNative;
  const quote = (text) => `"${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
  const element = (tag, native, attributes, content = '') =>
    ours
      ? `<flux-${tag} ${attributes}>${content}</flux-${tag}>`
      : `<${native} ${attributes}>${content}${native.startsWith('input') ? '' : `</${native}>`}`;
  const shared = `data-kind="${kind}" name=${quote(name)} ${flag}`;
  const valued = `${shared} value=${quote(value)} ${on ? 'checked' : ''}`;
  const options = ['x', 'y'].map((each, index) => `<option ${on && index ? 'selected' : ''}>${each}</option>`).join('');
  const group = (type) => {
    // Two groups of radios that share a name are two choices.
    const key = quote(type === 'radio' ? `choice${at}` : name);
    const items = ['x', 'y'].map((each, index) =>
      element(
        type,
        `input type="${type}" name=${key}`,
        `data-kind="item" value="${each}" ${on && index ? 'checked' : ''}`,
      ),
    );
    return ours ? `<flux-${type}-group name=${key}>${items.join('')}</flux-${type}-group>` : items.join('');
  };
  return {
    text: element('input', 'input', valued),
    hidden: element('input', 'input', `type="hidden" ${valued}`),
    radio: element('input', 'input', `type="radio" name="${staysNative ? 'size' : 'colour'}" ${valued}`),
    textarea: element('textarea', 'textarea', shared, 'Notes'),
    checkbox: element('checkbox', 'input type="checkbox"', valued),
    switch: element('switch', 'input type="checkbox"', valued),
    select: element('select', 'select', shared, options),
    multiple: element('select', 'select', `multiple ${shared}`, options),
    checkboxes: group('checkbox'),
    radios: group('radio'),
    button: element('button', 'button', `type="button" name="act" value="wipe"`, 'Wipe'),
    decoration: ours
      ? '<flux-icon name="star"></flux-icon><flux-error name="a"></flux-error><flux-modal name="ask"></flux-modal>'
      : '',
  }[kind];
}

function markup({ inside, outside, include, includeAttribute, verb, vals }, ours) {
  let count = 0;
  const boxed = ({ box, controls }) => {
    const tag = {
      div: 'div',
      card: ours ? 'flux-card' : 'div',
      fieldset: ours ? 'flux-fieldset' : 'fieldset',
      disabled: 'fieldset',
    }[box];
    return `<${tag} class="box" ${box === 'disabled' ? box : ''}>${controls.map((each) => controlMarkup(each, ours, count++)).join('')}</${tag}>`;
  };
  const button = ours ? 'flux-button' : 'button';
  const asks = `hx-${verb}="/hold" hx-swap="none" ${includeAttribute}="${include}" ${vals}`;
  return `<form>${inside.map(boxed).join('')}<${button} class="asks" type="button" name="from" value="in" ${asks}>In</${button}></form>
    <${button} class="asks" type="button" name="a" value="out" ${asks}>Out</${button}>
    <div id="outside">${outside.map(boxed).join('')}</div>`;
}

/** Runs in the page. */
async function play([html, steps]) {
  const page = document.querySelector('main');
  const turn = () => new Promise((resolve) => setTimeout(resolve));
  page.innerHTML = html;
  window.htmx.process(page);
  await turn();
  const [form] = document.forms;
  const log = [];
  const listening = new AbortController();
  const on = (type, listener) => page.addEventListener(type, listener, { signal: listening.signal });
  const text = (entries) => [...entries].map((entry) => entry.join('=')).join('&');
  for (const type of ['input', 'change', 'reset']) on(type, () => log.push(type));

  const controls = [...page.querySelectorAll('[data-kind]')];
  for (const [action, at, value] of steps) {
    const control = controls[at % controls.length];
    const kind = control?.dataset.kind;
    if (action === 'reset') form.reset();
    else if (/select|multiple/.test(kind)) control.options[at % 2].selected = true;
    else if (/checkbox|switch|radio|item/.test(kind)) {
      if (action === 'use') control.click();
      else control.checked = !!value;
    } else if (action === 'write' && control) control.value = value;
    else if (control && kind !== 'hidden' && !control.matches(':disabled')) {
      control.focus();
      control.select();
      document.execCommand('insertText', false, `${value}!`);
      control.blur();
    }
    log.push([text(new FormData(form)), form.checkValidity()]);
    await turn();
  }

  const send = (read) => (event) => {
    log.push(text(read(event.detail)));
    event.preventDefault();
  };
  on(
    'htmx:configRequest',
    send((detail) => detail.formData),
  );
  on(
    'htmx:config:request',
    send((detail) => detail.ctx.request.body),
  );
  for (const button of page.querySelectorAll('.asks')) {
    button.click();
    await turn();
  }
  listening.abort();
  return log;
}

for (const version of [2, 4]) {
  describe(`htmx ${version}, on random pages`, () => {
    const site = useSite(`
      <script src="/node_modules/htmx${version}/dist/htmx.js"></script>
      <script type="module" src="/dist/cdn/flux.js"></script><script type="module" src="/dist/cdn/htmx.js"></script>`);

    it('sends what it would for native controls', async () => {
      await site.show('<main></main>');
      const run = (given, ours) => site.page.evaluate(play, [markup(given, ours), given.steps]);
      await fc.assert(
        fc.asyncProperty(scene, async (given) => assert.deepEqual(await run(given, true), await run(given, false))),
        { seed: Number(process.env.SEED ?? 12), numRuns: Number(process.env.RUNS ?? 60), includeErrorInReport: true },
      );
    });
  });
}
