import * as stories from '../../stories/pillbox.stories.js';
import {
  $,
  $$,
  checkStories,
  click,
  devtools,
  expect,
  expectAccessible,
  fixture,
  formBody,
  listen,
  press,
  settled,
  type,
  until,
} from '../support/index.js';
import { paste } from '../support/gestures.js';
import { frame } from '../support/wait.js';

const option = (label, attributes = '') =>
  `<flux-pillbox-option value="${label.toLowerCase()}" ${attributes}>${label}</flux-pillbox-option>`;
const pills = () => $$('#c >>> [part=pill]').map((each) => each.textContent.trim());
const focusedName = () => $('#c >>> :focus').id || $('#c >>> :focus').ariaLabel;

async function pillbox(attributes, content = option('A') + option('B') + option('C')) {
  await fixture(
    `<form><flux-pillbox id="c" name="n" label="Tags" multiple ${attributes}>${content}</flux-pillbox><input id="after" aria-label="After"></form>`,
  );
  $('#c').focus();
}

describe('flux-pillbox', () => {
  checkStories(stories);

  it('posts its selected options, and keeps new choices in their order', async () => {
    await pillbox('', option('A') + option('B', 'selected') + option('C', 'selected'));
    expect([pills(), formBody()]).to.eql([['B', 'C'], 'n=b&n=c']);
    await click('#c >>> .chevron');
    await click('[value=a]');
    expect([pills(), $('#c').value, formBody()]).to.eql([['B', 'C', 'A'], ['b', 'c', 'a'], 'n=b&n=c&n=a']);
    await expectAccessible();
  });

  it('removes a pill by its button, and does not open', async () => {
    await pillbox(`value='["b","a"]'`);
    const heard = listen($('#c'), 'input', 'change', 'toggle');
    await click('#c >>> [part=remove]');
    expect([pills(), heard, focusedName()]).to.eql([['A'], ['input', 'change'], 'control']);
  });

  for (const variant of ['listbox', 'combobox']) {
    it(`has keys among the pills of a ${variant}`, async () => {
      await pillbox(`variant="${variant}" value='["a","b","c"]' clearable`);
      await press('ArrowLeft', 'ArrowLeft');
      expect(focusedName()).to.equal('Remove B');
      await press('Delete');
      expect([pills(), focusedName(), $('#c >>> [aria-live]').textContent]).to.eql([
        ['A', 'C'],
        'Remove C',
        'B removed',
      ]);
      await press('Home', 'ArrowRight', 'ArrowRight', 'Backspace');
      expect([pills(), focusedName()]).to.eql([['A'], 'control']);
      await press('ArrowLeft', 'Tab');
      expect(document.activeElement.id).to.equal('after');
    });
  }

  it('keeps the labels and values of pills whose options the server has replaced', async () => {
    await pillbox('variant="combobox" filter="false"');
    for (const [label, next] of [
      ['A', option('X')],
      ['X', option('Y')],
    ]) {
      await click('#c >>> #control');
      await click(`[value=${label.toLowerCase()}]`);
      $('#c').innerHTML = next;
      await settled();
    }
    expect([pills(), formBody()]).to.eql([['A', 'X'], 'n=a&n=x']);
    await press('Backspace');
    expect([pills(), formBody()]).to.eql([['A'], 'n=a']);
  });

  it('shows an option that is not filterable for any query', async () => {
    await pillbox(
      'searchable search:placeholder="Find"',
      option('Ant') + option('Other', 'filterable="false"') + option('Bee'),
    );
    await press('ArrowDown');
    await type('bee');
    expect($$('flux-pillbox-option:state(shown)').map((each) => each.value)).to.eql(['other', 'bee']);
    await press('Enter');
    expect([pills(), $('#c >>> #search').placeholder]).to.eql([['Bee'], 'Find']);
  });

  it('makes pills of its own from Enter, a comma, a paste and leaving', async () => {
    await pillbox(
      'variant="combobox"',
      `${option('Ant')}<flux-pillbox-option-create as-value></flux-pillbox-option-create>`,
    );
    await type('one');
    await press('Enter');
    await type('<b>,');
    await paste('#c >>> #control', { 'text/plain': 'ANT, two\r\nTwo\n\n One ,' });
    await type('last');
    await press('Tab');
    expect([pills(), formBody(), $('#c >>> input').value]).to.eql([
      ['one', '<b>', 'Ant', 'two', 'last'],
      'n=one&n=<b>&n=ant&n=two&n=last',
      '',
    ]);
    $('form').reset();
    expect(formBody()).to.equal('');
  });

  it('keeps the comma of a pasted line that names an option, and of a name in quotes', async () => {
    await pillbox(
      'variant="combobox"',
      `${option('Paris, France')}<flux-pillbox-option-create as-value></flux-pillbox-option-create>`,
    );
    await paste('#c >>> #control', { 'text/plain': 'paris, france\r\nRome, "Oslo, Norway",12" vinyl\r\n' });
    expect(pills()).to.eql(['Paris, France', 'Rome', 'Oslo, Norway', '12" vinyl']);
  });

  it('has the page create each pasted name in turn', async () => {
    await pillbox(
      'variant="combobox"',
      `${option('A')}<flux-pillbox-input></flux-pillbox-input><flux-pillbox-option-create min-length="2"></flux-pillbox-option-create>`,
    );
    const row = $('flux-pillbox-option-create');
    let name;
    $('flux-pillbox-input').addEventListener('input', ({ target }) => (name = target.value));
    row.addEventListener('click', async () => {
      row.toggleAttribute('data-loading');
      await frame().then(frame);

      row.insertAdjacentHTML('beforebegin', option(name));
      $('#c').value = [...$('#c').value, name.toLowerCase()];
      row.toggleAttribute('data-loading');
    });
    await paste('#c >>> #control', { 'text/plain': 'a, Red, z, Blue' });
    await until(() => $('#c >>> input').value === 'z');
    expect([pills(), formBody()]).to.eql([['A', 'Red', 'Blue'], 'n=a&n=red&n=blue']);
  });

  it('leaves pasted names in the text where none may be created', async () => {
    await pillbox('variant="combobox"');
    await paste('#c >>> #control', { 'text/plain': 'b\nZebra' });
    expect([pills(), $('#c >>> input').value]).to.eql([['B'], 'Zebra']);
  });

  devtools.it('removes, chooses and creates nothing during a composition', async () => {
    await pillbox(
      `variant="combobox" value='["a"]'`,
      `${option('A')}<flux-pillbox-option-create as-value></flux-pillbox-option-create>`,
    );
    await devtools('Input.imeSetComposition', { text: '한', selectionStart: 0, selectionEnd: 0 });
    for (const key of ['Backspace', 'Enter'])
      await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
    await settled();
    expect(pills()).to.eql(['A']);
  });

  const asValue = '<flux-pillbox-option-create as-value></flux-pillbox-option-create>';

  it('knows a pasted name whatever its spaces and invisible marks', async () => {
    await pillbox('variant="combobox"', option('Apple') + option('New York') + asValue);
    await paste('#c >>> #control', {
      'text/plain': '\u200eApple\u200e, New\u00a0 York,\u200b,\u202ax\u202c,x,a\u200cb',
    });
    expect($('#c').value).to.eql(['apple', 'new york', 'x', 'a\u200cb']);
  });

  it('makes one pill of a quoted cell that has lines or quotes in it', async () => {
    await pillbox('variant="combobox"', asValue);
    await paste('#c >>> #control', { 'text/plain': '"two\nlines"\r\n"5"" nail"\t12" vinyl\r\n7"\r\n' });
    expect($('#c').value).to.eql(['two lines', '5" nail', '12" vinyl', '7"']);
  });
});
