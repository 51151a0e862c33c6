import * as stories from '../../stories/textarea.stories.js';
import { $, checkStories, click, expect, fixture, likeNative, press, settled, type } from '../support/index.js';

const height = () => $('flux-textarea').getBoundingClientRect().height;

describe('flux-textarea', () => {
  checkStories(stories);

  const markup = `<form id="f"><flux-textarea id="t" name="n" minlength="9" maxlength="12">\n a &lt;b&gt;</flux-textarea><button>Go</button></form>`;

  likeNative('takes Enter as a line break, and holds to its lengths', markup, async ({ t, note }) => {
    await click(t);
    await press('Enter');
    note(t.validity.tooShort);
    await type('0123456789');
    await press('Tab');
  });

  likeNative('follows its text until it has been edited', markup, async ({ t, f, note }) => {
    t.textContent = 'Second';
    note(t.value);
    await settled();
    t.value = 'Mine';
    t.textContent = 'Third';
    note(t.value, t.defaultValue);
    f.reset();
  });

  it('prefers its value attribute to its text', async () => {
    await fixture('<flux-textarea value="Attribute">Text</flux-textarea>');
    expect($('flux-textarea').value).to.equal('Attribute');
  });

  it('grows and shrinks with rows="auto", up to a max-height', async () => {
    await fixture('<flux-textarea rows="auto" style="max-height: 150px"></flux-textarea>');
    const empty = height();
    await click('flux-textarea');
    await press('Enter', 'Enter', 'Enter');
    expect(height()).to.equal(empty + 40);
    $('flux-textarea').value = 'line\n'.repeat(30);
    await settled();
    expect([height(), $('flux-textarea >>> textarea').offsetHeight]).to.eql([150, 148]);
    $('flux-textarea').value = '';
    await settled();
    expect(height()).to.equal(empty);
  });
});
