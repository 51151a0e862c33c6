import * as stories from '../../stories/radio.stories.js';
import {
  $,
  $$,
  checkStories,
  click,
  expect,
  fixture,
  focused,
  formBody,
  listen,
  press,
  settled,
} from '../support/index.js';

const radios = (name) =>
  ['a', 'b', 'c', 'd']
    .map(
      (value) =>
        `<flux-radio id="${name}${value}" value="${value}" ${value === 'c' ? 'disabled' : ''}>${value}</flux-radio>`,
    )
    .join('');
const group = (name, attributes = '') =>
  `<flux-radio-group id="${name}" name="${name}" ${attributes}>${radios(name)}</flux-radio-group>`;

describe('flux-radio-group', () => {
  checkStories(stories);

  async function visit(...keys) {
    const visited = [];
    for (const key of keys) {
      await press(key);
      visited.push(focused());
    }
    return visited;
  }

  it('is one tab stop, at the chosen radio or else the first', async () => {
    await fixture(`<input id="i">${group('x')}${group('y', 'value="b"')}${group('z')}<input id="j">`);
    await click('#i');
    expect(await visit('Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab')).to.eql([
      'xa',
      'yb',
      'za',
      'j',
      'za',
      'yb',
    ]);
  });

  it('moves the choice with the arrows, past a disabled radio and around', async () => {
    await fixture(`<form>${group('x', 'value="a"')}</form>`);
    const heard = listen($('form'), 'change');
    $('#x').focus();
    expect(await visit('ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowUp')).to.eql(['xb', 'xd', 'xa', 'xd']);
    expect([formBody(), heard.length, $$('flux-radio >>> :checked').length]).to.eql(['x=d', 4, 1]);
  });

  it('moves the way that the key points in right-to-left text', async () => {
    await fixture(`<div dir="rtl">${group('x', 'variant="segmented" value="a"')}</div>`);
    $('#x').focus();
    expect(await visit('ArrowLeft', 'ArrowRight')).to.eql(['xb', 'xa']);
  });

  it('says nothing for a click on the chosen radio, and keeps its choice if a click is cancelled', async () => {
    await fixture(`<form>${group('x', 'value="a"')}</form>`);
    const heard = listen($('form'), 'input', 'change');
    await click('#xa');
    $('#xb').addEventListener('click', (event) => event.preventDefault());
    await click('#xb');
    await click('#xb >>> input');
    expect([heard, formBody(), $$('flux-radio >>> input').map((each) => each.checked)]).to.eql([
      [],
      'x=a',
      [true, false, false, false],
    ]);
  });

  it('ticks only the picked one of radios that share a value', async () => {
    await fixture(`<form><flux-radio-group name="n" value="1">
      <flux-radio value="1">A</flux-radio><flux-radio id="b" value="1">B</flux-radio></flux-radio-group></form>`);
    await click('#b');
    expect([$$('flux-radio').map((each) => each.checked), formBody()]).to.eql([[false, true], 'n=1']);
  });

  it('keeps a value until its radio arrives', async () => {
    await fixture(`<form>${group('x')}</form>`);
    $('#x').value = 5;
    expect([$('#x').value, formBody()]).to.eql(['5', '']);
    $('#x').insertAdjacentHTML('beforeend', '<flux-radio value="5">Five</flux-radio>');
    expect(formBody()).to.equal('x=5');
  });

  it('takes a radio that was checked before it was added', async () => {
    await fixture(`<form>${group('x', 'value="a" required')}</form>`);
    $('#x').append(Object.assign(document.createElement('flux-radio'), { value: 'e', checked: true }));
    expect([formBody(), $('#xa').checked]).to.eql(['x=e', false]);
    $('#x').replaceChildren();
    await settled();
    expect([formBody(), $('form').checkValidity()]).to.eql(['', false]);
  });

  it('leaves the arrows to a text box inside a card', async () => {
    await fixture(`<flux-radio-group id="x" variant="cards" value="a">
      <flux-radio value="a"><input id="i"></flux-radio><flux-radio value="b">B</flux-radio></flux-radio-group>`);
    await click('#i');
    expect([await visit('ArrowDown'), $('#x').value]).to.eql([['i'], 'a']);
  });
});
