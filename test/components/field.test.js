import { setErrors } from 'flux-elements';
import * as stories from '../../stories/field.stories.js';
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
  warnings,
} from '../support/index.js';

const alerts = () => $$('* >>> [role=alert]').map((each) => each.textContent);
const long = (control, error) =>
  `<flux-field><flux-label badge="New">Email</flux-label><flux-description>Hint</flux-description>${control}${error}</flux-field>`;
const attributes = 'id="a" name="email" type="email" required';
const forms = {
  shorthands: `<flux-input ${attributes} label="Email" badge="New" description="Hint"></flux-input>`,
  'the long form': long(`<flux-input ${attributes}></flux-input>`, '<flux-error></flux-error>'),
  'a field with no flux-error': long(`<div><flux-input ${attributes}></flux-input></div>`, ''),
  'a native control': long(`<input ${attributes}>`, '<flux-error></flux-error>'),
};

for (const [title, markup] of Object.entries(forms)) {
  describe(`a field as ${title}`, () => {
    const page = () => fixture(`<form>${markup}<flux-button id="go" type="submit">Go</flux-button></form>`);
    const ariaInvalid = () => ($('#a >>> input') ?? $('#a')).getAttribute('aria-invalid');

    it('names its control, and a click on the label focuses that', async () => {
      await page();
      expect(await accessible('#a')).to.include({ role: 'textbox', name: 'Email New' });
      await click($('flux-label') ?? '#a >>> label');
      expect(focused()).to.equal('a');
    });

    devtools.it('describes its control, with the error too', async () => {
      await page();
      expect((await accessible('#a')).description).to.equal('Hint');
      setErrors($('form'), { email: ['Taken'] });
      await settled();
      expect((await accessible('#a')).description).to.equal('Hint Taken');
    });

    it('shows the browser’s message on leaving, not before, until it is mended', async () => {
      await page();
      $('#a').focus();
      await type('x');
      $('form').checkValidity();
      await settled();
      expect([alerts(), ariaInvalid()]).to.eql([[], null]);
      await press('Tab');
      expect([alerts(), ariaInvalid()]).to.eql([[$('#a').validationMessage], 'true']);
      $('#a').focus();
      await press('End');
      await type('@y.z');
      expect([alerts(), ariaInvalid()]).to.eql([[], null]);
    });

    it('shows it on a submit, takes the focus, and forgets it on a reset', async () => {
      await page();
      await click('#go');
      expect([alerts(), focused()]).to.eql([[$('#a').validationMessage], 'a']);
      $('form').reset();
      await settled();
      expect(alerts()).to.eql([]);
    });

    it('shows a server’s message as text, which blocks no submit and clears on an edit', async () => {
      const heard = listen(await page(), 'submit');
      $('#a').value = 'a@b.c';
      expect(setErrors($('form'), { email: '<b>Taken</b>' })).to.eql({});
      await press('Enter');
      expect([alerts(), heard]).to.eql([['<b>Taken</b>'], ['submit']]);
      await type('d');
      expect(alerts()).to.eql([]);
    });
  });
}

describe('flux-field', () => {
  checkStories(stories);

  it('ticks a native checkbox from its label', async () => {
    await fixture(stories.NativeControl.markup);
    await click('flux-label');
    expect($('input').checked).to.be.true;
  });

  it('clears an error attribute on an edit', async () => {
    await fixture('<flux-input label="A" error="Taken"></flux-input>');
    expect(alerts()).to.eql(['Taken']);
    $('flux-input').focus();
    await type('x');
    expect(alerts()).to.eql([]);
  });

  it('warns of a flux-error that was written as self-closing, and not of a message with a link', async () => {
    await fixture('<flux-error>Taken. <a href="#in">Sign in</a></flux-error>');
    expect(warnings()).to.eql([]);
    await fixture('<flux-error name="a" /><flux-input label="B"></flux-input>');
    expect(warnings()).to.eql(['<flux-error> has swallowed what follows. Add </flux-error>.']);
  });

  it('does not move a button from under the pointer by showing an error', async () => {
    await fixture(`<form>${forms.shorthands}<flux-button id="other" size="xs">Other</flux-button></form>`);
    const heard = listen($('#other'), 'click');
    $('#a').focus();
    await click('#other');
    expect([heard, alerts().length]).to.eql([['click'], 1]);
  });
});

describe('flux-fieldset', () => {
  it('is a group named by its legend', async () => {
    await fixture(stories.Fieldset.markup);
    const groups = $$('flux-fieldset >>> [role=group]');
    expect([(await accessible(groups[0])).name, (await accessible(groups[1])).name]).to.eql([
      'Shipping address',
      'Billing address',
    ]);
  });

  it('disables its controls, late ones too, and enables only those that it disabled', async () => {
    await fixture(`<form><flux-fieldset disabled>
      <flux-input name="a"></flux-input><input name="b"><flux-input name="c" disabled></flux-input></flux-fieldset></form>`);
    $('flux-fieldset').insertAdjacentHTML('beforeend', '<input name="d">');
    await settled();
    expect(formBody()).to.equal('');
    $('flux-fieldset').disabled = false;
    expect(formBody()).to.equal('a=&b=&d=');
  });
});

describe('setErrors', () => {
  const inputs = (...names) =>
    fixture(
      `<form>${names.map((name, at) => `<flux-input id="i${at}" label="L" name="${name}"></flux-input>`).join('')}</form>`,
    );

  it('takes Laravel’s body, matches dots to brackets, and focuses the first in the page', async () => {
    await inputs('items[0][name]', 'tags[]', 'tags[]');
    setErrors($('form'), { message: 'Invalid', errors: { 'tags.1': ['Long.', 'Odd.'], 'items.0.name': ['Needed'] } });
    await settled();
    expect([alerts(), focused(), $('#i1 >>> #error')]).to.eql([['Needed', 'Long. Odd.'], 'i0', null]);
  });

  it('replaces the last errors, and with none clears them', async () => {
    await inputs('a', 'b');
    setErrors($('form'), { a: 'One' });
    setErrors($('form'), { b: 'Two', a: [] });
    await settled();
    expect(alerts()).to.eql(['Two']);
    setErrors($('form'));
    await settled();
    expect(alerts()).to.eql([]);
  });

  it('returns what has no place', async () => {
    await fixture('<form><input name="bare"><flux-input type="hidden" name="token"></flux-input></form>');
    expect(setErrors($('form'), { bare: 'A', token: ['B'], gone: { deep: 'C' } })).to.eql({
      bare: ['A'],
      token: ['B'],
      'gone.deep': ['C'],
    });
    expect(setErrors($('form'), { message: 'Server Error' })).to.eql({ message: ['Server Error'] });
    expect(setErrors($('form'), { message: 'Expired', errors: {} })).to.eql({ message: ['Expired'] });
  });

  it('passes over a disabled control for the focus', async () => {
    await inputs('a', 'b');
    $('#i0').disabled = true;
    setErrors($('form'), { a: 'One', b: 'Two' });
    expect(focused()).to.equal('i1');
  });

  it('shows a message once, in the flux-error of its name, with the keys below it', async () => {
    await fixture(`<form><flux-input id="a" name="a"></flux-input><flux-error name="a"></flux-error>
      <flux-error name="items"></flux-error><flux-error name="rows" deep="false"></flux-error></form>`);
    expect(setErrors($('form'), { a: 'One', 'items.2': 'Two', 'rows.0': 'Three' })).to.eql({ 'rows.0': ['Three'] });
    await settled();
    expect(alerts()).to.eql(['One', 'Two']);
    await type('x');
    expect(alerts()).to.eql(['Two']);
  });
});

describe('flux-fieldset, beside a native one', () => {
  for (const tag of ['fieldset', 'flux-fieldset']) {
    it(`<${tag}> has a type, a name, a form and live elements`, async () => {
      await fixture(`<form id="one"><${tag} id="s" name="address">
        <input id="a"><div><flux-input id="b" name="city" label="City"></flux-input></div><flux-badge>New</flux-badge>
        <${tag} id="c"><output id="d"></output></${tag}></${tag}><input></form><form id="two"></form>`);
      const { type, name, form, elements } = $('#s');
      expect([type, name, form.id]).to.eql(['fieldset', 'address', 'one']);
      expect([...elements].map(({ id }) => id)).to.eql(['a', 'b', 'c', 'd']);
      expect([elements.city.id, elements.namedItem('a').id, elements.item(2).id]).to.eql(['b', 'a', 'c']);
      $('#a').remove();
      expect([elements.length, elements[0].id, elements === $('#s').elements]).to.eql([3, 'b', true]);
      $('#s').setAttribute('form', 'two');
      expect($('#s').form.id).to.equal('two');
    });

    it(`<${tag}> has the members of validity, and never keeps its form from being sent`, async () => {
      await fixture(`<form><${tag} id="s"><input id="a" required></${tag}></form>`);
      const set = $('#s');
      const state = () => [set.validity.customError, set.willValidate, set.checkValidity(), set.reportValidity()];
      expect(state()).to.eql([false, false, true, true]);
      set.setCustomValidity('Choose one');
      $('#a').value = 'Oslo';
      expect([...state(), set.validationMessage]).to.eql([true, false, true, true, '']);
      expect($('form').checkValidity()).to.equal(true);
    });
  }
});
