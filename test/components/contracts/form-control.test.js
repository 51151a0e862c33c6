/* What every form control promises. */
import { setErrors } from 'flux-elements';
import {
  $,
  accessible,
  click,
  engine,
  expect,
  fixture,
  formBody,
  itExceptIn,
  listen,
  press,
  settled,
  until,
} from '../../support/index.js';
import { share } from '../../support/selection.js';
import { controls } from './controls.js';

const shownError = () => ($('#c >>> [role=alert]') ?? $('flux-field >>> [role=alert]'))?.textContent.trim() ?? '';
const itWithBubble = itExceptIn({ firefox: 'with no screen, its bubble takes the focus from the window for good' });
const hasFocus = () => $('#c').contains(document.activeElement);

for (const [title, control] of share(controls, ({ markup }) => markup('', true))) {
  const { markup, property, empty, initial, edited, posts, edit, role } = control;
  const inForm = (attributes = '', filled = true) =>
    fixture(`<form id="f"><input id="before">${markup(attributes, filled)}<button id="go">Go</button></form>`);
  const itIfEmptiable = control.isNeverEmpty ? () => {} : it;
  const state = () => [$('#c')[property], formBody()];

  describe(`form contract: ${title}`, () => {
    it('posts its default, takes a value from a script at once and in silence, and resets', async () => {
      await inForm();
      const heard = listen($('form'), 'input', 'change');
      expect(state()).to.eql([initial, posts[0]]);
      $('#c')[property] = edited;
      expect(state()).to.eql([edited, posts[1]]);
      await settled();
      $('form').reset();
      expect(state()).to.eql([initial, posts[0]]);
      await settled();
      expect(heard).to.eql([]);
    });

    it('tells of an edit with one input and one change, when the form already has it', async () => {
      await inForm('label="Name"');
      const heard = [];
      for (const type of ['input', 'change']) {
        $('form').addEventListener(type, (event) =>
          heard.push([type, event.target.id, event instanceof CustomEvent, ...state()]),
        );
      }
      const own = listen($('#c'), 'input', 'change');
      await edit();
      await settled();
      expect(heard).to.eql(['input', 'change'].map((type) => [type, 'c', false, edited, posts[1]]));
      expect(own).to.eql(['input', 'change']);
      $('form').reset();
      expect(state()).to.eql([initial, posts[0]]);
    });

    itIfEmptiable('is whole in the tick in which it is added', async () => {
      await fixture('<form></form>');
      $('form').innerHTML = markup('required', false);
      expect([$('form').checkValidity(), $('#c')[property], $('#c').form]).to.eql([false, empty, $('form')]);
      $('#c').focus();
      expect(hasFocus()).to.be.true;
      $('form').innerHTML = markup('required', true);
      expect([$('form').checkValidity(), ...state()]).to.eql([true, initial, posts[0]]);
    });

    it('keeps a value that was set before the upgrade, and through a move', async () => {
      await fixture('<form></form><form id="other"></form>');
      const template = Object.assign(document.createElement('template'), { innerHTML: markup('', true) });
      template.content.firstChild[property] = edited;
      $('form').append(template.content);
      await settled();
      expect(state()).to.eql([edited, posts[1]]);
      $('#other').append($('#c'));
      expect([...state(), formBody($('#other'))]).to.eql([edited, '', posts[1]]);
    });

    it('follows its name, and belongs to the form that its form attribute names', async () => {
      await fixture(`<form id="f"></form>${markup('', true)}`);
      $('#c').form = 'f';
      expect([$('#c').form, formBody()]).to.eql([$('form'), posts[0]]);
      $('#c').name = 'm';
      const renamed = posts[0].replace(/(?<=^|&)n/g, 'm');
      expect(formBody()).to.equal(renamed);
      $('#c')[property] = edited;
      $('form').reset();
      expect(state()).to.eql([initial, renamed]);
      $('#c').removeAttribute('name');
      expect(formBody()).to.equal('');
    });

    for (const by of ['#c', 'fieldset']) {
      it(`posts nothing and is skipped while ${by === '#c' ? 'disabled' : 'its fieldset is'}`, async () => {
        await fixture(`<form><input id="before"><fieldset>${markup('', true)}</fieldset><input id="after"></form>`);
        $(by).disabled = true;
        expect([formBody(), $('#c').willValidate, $('#c').matches(':disabled')]).to.eql(['', false, true]);
        await click('#before');
        await press('Tab');
        expect(document.activeElement.id).to.equal('after');
        await click('#c');
        $(by).disabled = false;
        expect(state()).to.eql([initial, posts[0]]);
        await click('#before');
        await press('Tab');
        expect(hasFocus()).to.be.true;
      });
    }

    itIfEmptiable('blocks a submit while it is required and empty, takes the focus and says why', async () => {
      const { validationMessage } = (await fixture(control.native)).firstChild;
      await inForm('label="Name" required', false);
      const heard = listen($('form'), 'submit');
      expect([shownError(), $('#c').validity.valueMissing]).to.eql(['', true]);
      await click('#go');
      expect([heard, hasFocus(), shownError()]).to.eql([[], true, validationMessage]);
      expect($('#c >>> #control').getAttribute('aria-invalid')).to.equal('true');
      if (engine === 'chromium') expect((await accessible('#c')).description).to.equal(validationMessage);
      await edit();
      await settled();
      expect(shownError()).to.equal('');
      await click('#go');
      expect(heard).to.eql(['submit']);
    });

    (control.isNeverEmpty ? itIfEmptiable : itWithBubble)(
      'is focused by the browser when it is invalid and has no field',
      async () => {
        await inForm('aria-label="Name" required', false);
        $('form').reportValidity();
        await until(hasFocus);
        expect($('#c').matches(':invalid')).to.be.true;
      },
    );

    itIfEmptiable('says what is wrong once the user has left it, and no longer after a reset', async () => {
      await fixture(
        `<form><input id="before"><flux-field><flux-label>Name</flux-label>${markup('required', false)}</flux-field><input id="after"></form>`,
      );
      await click('#before');
      await press('Tab');
      expect([hasFocus(), shownError()]).to.eql([true, '']);
      await click('#after');
      expect(shownError()).to.equal($('#c').validationMessage).and.not.equal('');
      $('form').reset();
      await settled();
      expect(shownError()).to.equal('');
    });

    it('takes a custom error', async () => {
      await inForm();
      $('#c').setCustomValidity('No');
      expect([$('form').checkValidity(), $('#c').validationMessage]).to.eql([false, 'No']);
      $('#c').setCustomValidity('');
      expect($('form').checkValidity()).to.be.true;
    });

    for (const how of ['setErrors', 'attribute']) {
      it(`shows a server's error by ${how}, which blocks nothing and goes with an edit`, async () => {
        await inForm(`label="Name" ${how === 'attribute' ? 'error="Taken"' : ''}`);
        if (how === 'setErrors') {
          expect(setErrors($('form'), { n: ['Taken'], other: ['Lost'] })).to.eql({ other: ['Lost'] });
          expect(hasFocus()).to.be.true;
        }
        await settled();
        expect([shownError(), $('form').checkValidity()]).to.eql(['Taken', true]);
        await edit();
        await settled();
        expect(shownError()).to.equal('');
      });
    }

    it('has its role, and its name from any kind of label', async () => {
      for (const labelled of [
        markup('label="Name"', true),
        markup('aria-label="Name"', true),
        `<p id="p">Name</p>${markup('aria-labelledby="p"', true)}`,
        `<label for="c">Name</label>${markup('', true)}`,
        `<flux-field><flux-label>Name</flux-label>${markup('', true)}</flux-field>`,
      ]) {
        await fixture(labelled);
        expect(await accessible('#c'), labelled).to.include({ role, name: 'Name' });
      }
    });

    it('takes the focus from a click on a label', async () => {
      for (const labelled of [
        `<label id="l" for="c">Name</label>${markup('', true)}`,
        `<flux-field><flux-label id="l">Name</flux-label>${markup('', true)}</flux-field>`,
      ]) {
        await fixture(labelled);
        await click('#l');
        expect([hasFocus(), $('#c')[property]]).to.eql([true, property === 'checked' ? false : initial]);
      }
    });

    if (control.submitsOnEnter) {
      it('submits once on Enter', async () => {
        await inForm();
        const heard = listen($('form'), 'submit');
        $('#c').focus();
        await press('Enter');
        expect(heard).to.eql(['submit']);
      });
    }
  });
}
