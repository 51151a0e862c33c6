import * as stories from '../../stories/input.stories.js';
import {
  $,
  $$,
  accessible,
  checkStories,
  click,
  devtools,
  expect,
  fixture,
  focused,
  formBody,
  listen,
  press,
  settled,
  type,
  until,
  warnings,
} from '../support/index.js';

const input = (attributes) =>
  fixture(`<form><flux-input id="a" name="a" ${attributes}></flux-input></form><input id="after">`);

describe('flux-input', () => {
  checkStories(stories);

  it('lines up with a button of its size', async () => {
    for (const size of ['base', 'sm', 'xs']) {
      await fixture(`<flux-input-group><flux-input-group-prefix size="${size}">$</flux-input-group-prefix>
        <flux-input size="${size}"></flux-input><flux-button size="${size}">Go</flux-button></flux-input-group>`);
      const boxes = $$('flux-input-group > *').map((each) => each.getBoundingClientRect());
      expect(new Set(boxes.map(({ top, bottom }) => `${top} ${bottom}`)).size).to.equal(1);
      for (const at of [1, 2]) expect(boxes[at].left).to.be.closeTo(boxes[at - 1].right, 0.01);
    }
  });

  it('passes hints on unaltered, and takes what a password manager fills in', async () => {
    const heard = listen(await input('autocomplete="section-a username" inputmode="email"'), 'input', 'change');
    const native = $('#a >>> input');
    expect(['name', 'autocomplete', 'inputmode'].map((name) => native.getAttribute(name))).to.eql([
      'a',
      'section-a username',
      'email',
    ]);
    native.value = 'filled';
    for (const type of ['input', 'change']) native.dispatchEvent(new Event(type, { bubbles: true }));
    expect([$('#a').value, formBody(), heard]).to.eql(['filled', 'a=filled', ['input', 'change']]);
  });

  it('keeps a value that was set before its tag was defined', async () => {
    const early = document.implementation.createHTMLDocument().createElement('flux-input');
    Object.assign(early, { name: 'a', value: 'early' });
    (await fixture('<form></form>')).firstChild.append(early);
    expect(formBody()).to.equal('a=early');
  });

  it('clears with one input and one change, and keeps the focus', async () => {
    const heard = listen(await input('clearable value="x"'), 'input', 'change');
    await click('#a >>> .action');
    expect([formBody(), focused(), $('#a >>> .action')]).to.eql(['a=', 'a', null]);
    await press('Tab');
    expect(heard).to.eql(['input', 'change']);
  });

  it('reveals a password, and is still of that type', async () => {
    await input('type="password" viewable value="x"');
    await click('#a >>> .action');
    expect([$('#a >>> input').type, $('#a').type, $('#a >>> .action').ariaLabel]).to.eql([
      'text',
      'password',
      'Hide password',
    ]);
  });

  devtools.it('copies its value', async () => {
    await devtools('Browser.grantPermissions', { permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite'] });
    await input('copyable value="key-1"');
    await click('#a >>> .action');
    await until(() => $('#a >>> .action').ariaLabel === 'Copied');
    expect(await navigator.clipboard.readText()).to.equal('key-1');
  });

  devtools.it('copies a hidden password on a page with no clipboard API, as without https', async () => {
    await devtools('Browser.grantPermissions', { permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite'] });
    const { clipboard } = navigator;
    await input('copyable type="password" value="key-2"');
    Object.defineProperty(navigator, 'clipboard', { value: undefined, configurable: true });
    try {
      await click('#a >>> .action');
      await until(() => $('#a >>> .action').ariaLabel === 'Copied');
    } finally {
      delete navigator.clipboard;
    }
    expect(await clipboard.readText()).to.equal('key-2');
  });

  it('offers the suggestions of a datalist, as they change', async () => {
    await fixture('<flux-input list="l"></flux-input><datalist id="l"><option>One</option></datalist>');
    $('#l').append(new Option('Two'));
    await settled();
    expect([$('flux-input').list, $('flux-input >>> input').list.options.length]).to.eql([$('#l'), 2]);
  });

  it('is a button with as="button"', async () => {
    await input('as="button" placeholder="Search"');
    expect(await accessible('#a')).to.include({ role: 'button', name: 'Search' });
  });

  it('warns of <flux-input />, and shows what that swallowed', async () => {
    await fixture('<flux-input label="A" /><p>After</p>');
    expect(warnings()[0]).to.contain('write <flux-input></flux-input>');
    expect($('p').checkVisibility()).to.be.true;
  });

  devtools.it('does not submit on the Enter that ends a composition', async () => {
    const heard = listen(await input(''), 'submit');
    $('#a').focus();
    await devtools('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
    await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
    await devtools('Input.insertText', { text: '日本' });
    expect([formBody(), heard]).to.eql(['a=日本', []]);
  });

  describe('mask', () => {
    const phone = 'mask="(999) 999-9999"';

    it('formats as it is typed, before the page hears, and ends with one change', async () => {
      const page = await input(phone);
      const heard = listen(page, 'change');
      let seen;
      page.addEventListener('input', () => (seen = formBody()), true);
      $('#a').focus();
      await type('20x25550123999');
      await press('Tab');
      expect([seen, heard]).to.eql(['a=(202) 555-0123', ['change']]);
    });

    it('keeps the caret in the middle, and Backspace passes a literal', async () => {
      await input(`${phone} value="202555"`);
      $('#a').focus();
      $('#a').setSelectionRange(2, 2);
      await type('9');
      expect([$('#a').value, $('#a').selectionStart]).to.eql(['(290) 255-5', 3]);
      $('#a').setSelectionRange(6, 6);
      await press('Backspace', 'Backspace');
      expect($('#a').value).to.equal('(292) 555');
    });

    it('takes letters for a and either for *', async () => {
      await input('mask="aa-**"');
      $('#a').focus();
      await type('1ab-2c');
      expect($('#a').value).to.equal('ab-2c');
    });

    it('formats a value from the page only if none of it is lost', async () => {
      await input(phone);
      expect(['2025550123', '+44 20 7946 0000'].map((value) => Object.assign($('#a'), { value }).value)).to.eql([
        '(202) 555-0123',
        '+44 20 7946 0000',
      ]);
    });
  });
});

it('a mask on a number loses no digit, and warns', async () => {
  await fixture('<flux-input type="number" mask="99-99" label="Code"></flux-input>');
  $('flux-input').focus();
  await type('1234');
  expect([$('flux-input').value, warnings().length]).to.eql(['1234', 1]);
});
