/* WebKit drops the script's side of an element's custom states as garbage, while CSS goes on matching them. */
import { $, $$, click, expect, fixture, itExceptIn, settled } from '../support/index.js';
import { collectGarbage } from '../support/wait.js';

const it = itExceptIn({ chromium: 'states outlive a collection', firefox: 'states outlive a collection' });

describe('after a garbage collection', () => {
  const shown = (tag) => ({
    drawn: $$(`${tag}:state(checked)`).map((item) => item.id),
    spoken: $$(`${tag} >>> :checked`).map((input) => input.getRootNode().host.id),
  });

  async function show(tag) {
    await fixture(`
      <${tag}-group label="Plan" value="a">
        <${tag} id="a" value="a" label="A"></${tag}>
        <${tag} id="b" value="b" label="B"></${tag}>
      </${tag}-group>`);
    await collectGarbage();
  }

  it('a click on a radio turns the chosen one off', async () => {
    await show('flux-radio');
    await click('#b');
    expect(shown('flux-radio')).to.eql({ drawn: ['b'], spoken: ['b'] });
  });

  it('a new value for a group unticks the other checkboxes', async () => {
    await show('flux-checkbox');
    $('flux-checkbox-group').value = ['b'];
    await settled();
    expect(shown('flux-checkbox')).to.eql({ drawn: ['b'], spoken: ['b'] });
  });
});
