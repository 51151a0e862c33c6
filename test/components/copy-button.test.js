import * as stories from '../../stories/copy-button.stories.js';
import {
  $,
  accessible,
  checkStories,
  click,
  expect,
  fixture,
  listen,
  press,
  until,
  warnings,
} from '../support/index.js';

describe('flux-copy-button', () => {
  checkStories(stories);

  const status = () => $('flux-copy-button >>> [role=status]').textContent;

  async function pasted() {
    await click('#target');
    await press('Control+a', 'Control+v');
    return $('#target').value;
  }

  it('copies its value, says so for a moment, and submits nothing', async () => {
    await fixture(
      '<form><flux-copy-button value="a <b>" copied:label="Done" duration="600">Copy</flux-copy-button><input id="target"></form>',
    );
    const said = [];
    $('form').addEventListener('copied', ({ target }) => target.updateComplete.then(() => said.push(status())));
    const heard = listen($('form'), 'submit');
    await click('flux-copy-button');
    await until(() => said.length && !status());
    expect([await pasted(), said, heard]).to.eql(['a <b>', ['Done'], []]);
  });

  for (const source of ['<p id="s">Words</p>', '<flux-input id="s" value="Words"></flux-input>']) {
    it(`copies from ${source.match(/[\w-]+/)}`, async () => {
      await fixture(`${source}<flux-copy-button for="s"></flux-copy-button><input id="target">`);
      expect(await accessible('flux-copy-button')).to.include({ name: 'Copy to clipboard' });
      await click('flux-copy-button');
      await until(status);
      expect(await pasted()).to.equal('Words');
    });
  }

  it('copies a range of dates as its two ends', async () => {
    await fixture(`<flux-date-picker id="s" mode="range" value="2026-03-02/2026-03-06"></flux-date-picker>
      <flux-copy-button for="s" duration="60000"></flux-copy-button><input id="target">`);
    await click('flux-copy-button');
    await until(status);
    expect(await pasted()).to.equal('2026-03-02/2026-03-06');
  });

  it('says when it has failed', async () => {
    await fixture('<flux-copy-button for="none"></flux-copy-button>');
    const heard = listen($('flux-copy-button'), 'copied', 'error');
    await click('flux-copy-button');
    expect([heard, status()]).to.eql([['error'], 'Could not copy']);
    expect(warnings()[0]).to.include('has nothing to copy');
  });
});
