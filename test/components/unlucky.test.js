/* Names and sizes that nobody planned for. `contracts/unlucky-names.test.js` takes each family through the names. */
import { $, $$, click, expect, fixture, formBody, press, settled, until, warnings } from '../support/index.js';

describe('unlucky names', () => {
  it('a control named "reset" is reset with the others', async () => {
    await fixture(`<form><flux-input name="reset" value="a"></flux-input>
      <flux-button type="reset">Reset</flux-button></form>`);
    $('flux-input').value = 'b';
    await click('flux-button');
    expect(formBody()).to.equal('reset=a');
  });

  for (const name of ['submit', 'requestSubmit', 'elements', 'append', 'action', 'method', 'checkValidity']) {
    it(`a control named "${name}" does not stop a submit`, async () => {
      await fixture(`<form><flux-input name="${name}" value="a"></flux-input>
        <flux-button type="submit" name="go" value="1">Go</flux-button></form>`);
      let sent;
      addEventListener('submit', (event) => (sent = formBody(event.target, event.submitter)), { once: true });
      await click('flux-button');
      expect(sent).to.equal(`${name}=a&go=1`);
    });
  }

  for (const name of ['parentNode', 'assignedSlot', 'getBoundingClientRect']) {
    it(`an editor takes text and commands beside a control named "${name}"`, async () => {
      await fixture(`<form><input name="${name}"><flux-editor name="text" label="Text"></flux-editor></form>`);
      await until(() => $('flux-editor').editor);
      $('flux-editor').focus();
      await press('a', 'Enter', 'Control+b', 'b');
      expect($('flux-editor').value).to.equal('<p>a</p><p><strong>b</strong></p>');
    });
  }

  for (const lang of ['constructor', '__proto__', 'toString', 'not a language']) {
    it(`lang="${lang}" gives English`, async () => {
      await fixture(`<div lang="${lang}"><flux-input clearable value="a" label="Name"></flux-input>
        <flux-pagination page="2" per-page="10" total="5000"></flux-pagination></div>`);
      expect($('flux-input >>> button').ariaLabel).to.equal('Clear');
      expect($('flux-pagination').shadowRoot.textContent).to.include('5,000');
    });
  }

  for (const name of ['constructor', '__proto__']) {
    it(`an icon named "${name}" is unknown`, async () => {
      await fixture(`<flux-icon name="${name}"></flux-icon>`);
      expect(await until(() => warnings()[0])).to.include(name);
    });
  }
});

describe('unlucky sizes', () => {
  it('an icon of 200,000 letters gives a short warning', async () => {
    await fixture(`<flux-icon name="${'ab'.repeat(100_000)}"></flux-icon>`);
    expect((await until(() => warnings()[0])).length).to.be.below(300);
  });

  const searches = {
    command: `<flux-command><flux-command-input></flux-command-input>
      <flux-command-items><flux-command-item>Apple</flux-command-item></flux-command-items></flux-command>`,
    combobox: `<flux-select variant="combobox"><flux-select-option>Apple</flux-select-option></flux-select>`,
  };
  for (const [name, markup] of Object.entries(searches)) {
    for (const text of ['a'.repeat(40_000), 'ap '.repeat(20_000) + 'x', '(['.repeat(20_000)]) {
      it(`${name} finds nothing for ${text.length} characters of "${text.slice(0, 3)}"`, async () => {
        await fixture(markup);
        $('flux-command-input,flux-select').focus();
        document.execCommand('insertText', false, text);
        await settled();
        await until(() =>
          $$('flux-command,flux-select').some((each) => /No results/.test(each.shadowRoot.textContent)),
        );
        expect($('flux-command-item,flux-select-option').checkVisibility()).to.equal(false);
      });
    }
  }
});
