/* A morph in the middle of what a user is doing. */
import { $, $$, click, expect, focused, press, settled, type } from '../support/index.js';
import { morphs, page, show } from '../support/morphs.js';

for (const [by, morph] of Object.entries(morphs)) {
  describe(`morphing with ${by}`, () => {
    const send = (markup) => (morph($('#page'), page(markup)), settled());

    it('keeps the focus and the one tab stop with a morph after each arrow', async () => {
      const radios = (value) => `
        <flux-radio-group label="Plan" value="${value}">
          <flux-radio id="a" value="a" label="A"></flux-radio>
          <flux-radio id="b" value="b" label="B"></flux-radio>
          <flux-radio id="c" value="c" label="C"></flux-radio>
        </flux-radio-group><input id="after">`;
      await show(radios('a'));
      $('#a').focus();
      for (const value of ['b', 'c', 'a', 'b']) {
        await press('ArrowDown');
        await send(radios(value));
        expect([focused(), $('flux-radio-group').value]).to.eql([value, value]);
      }
      await press('Tab');
      expect(focused()).to.equal('after');
      await press('Shift+Tab');
      expect(focused()).to.equal('b');
    });

    it('keeps typed text and the caret with a morph after each key, even one that is behind', async () => {
      const input = (value) => `<flux-input label="Name" value="${value}"></flux-input>`;
      await show(input('Aa'));
      $('flux-input').focus();
      $('flux-input').setSelectionRange(1, 1);
      for (const key of 'mand') {
        const { value } = $('flux-input');
        await type(key);
        await send(input(value));
      }
      expect($('flux-input').value).to.equal('Amanda');
    });

    it('shows an error again that an edit had removed', async () => {
      const input = '<flux-input label="Name" error="That is taken."></flux-input>';
      await show(input);
      $('flux-input').focus();
      await type('a');
      expect($('flux-input >>> #error')).to.equal(null);
      await send(input);
      expect($('flux-input >>> #error').textContent).to.contain('That is taken.');
    });

    it('keeps a list open with its query while the options change', async () => {
      const select = (...names) => `
        <flux-select label="City" variant="listbox" searchable>
          ${names.map((name) => `<flux-select-option>${name}</flux-select-option>`).join('')}
        </flux-select>`;
      await show(select('Oslo', 'Rome'));
      await click('flux-select >>> #control');
      await type('o');
      await send(select('Bern', 'Porto', 'Potsdam', 'Oslo'));
      await type('r');
      const listed = $$('flux-select-option').filter((option) => option.checkVisibility());
      expect([$('flux-select').query, listed.map((option) => option.textContent)]).to.eql(['or', ['Porto']]);
      await press('Enter');
      expect($('flux-select').value).to.equal('Porto');
    });

    it('closes a modal fully when the server takes `show` away, or the modal', async () => {
      const behind = '<input id="behind">';
      for (const closed of ['<flux-modal aria-label="Note">Text</flux-modal>', '']) {
        await show(`${behind}<flux-modal aria-label="Note" show>Text</flux-modal>`);
        expect($('flux-modal >>> dialog').open).to.equal(true);
        await send(behind + closed);
        await click('#behind');
        expect([focused(), getComputedStyle(document.body).overflow]).to.eql(['behind', 'visible']);
      }
    });
  });
}
