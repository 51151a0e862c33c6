import * as stories from '../../stories/autocomplete.stories.js';
import { $, checkStories, click, expect, fixture, formBody, listen, press, type, until } from '../support/index.js';

const item = (text) => `<flux-autocomplete-item>${text}</flux-autocomplete-item>`;
const autocomplete = (attributes, items) =>
  fixture(`<form><flux-autocomplete id="c" name="n" ${attributes}>${items}</flux-autocomplete></form>`);
const isOpen = () => !!$('#c >>> :popover-open');

describe('flux-autocomplete', () => {
  checkStories(stories);

  it('writes the chosen text as one edit', async () => {
    await autocomplete('', item('Alaska') + item('Texas'));
    await click('#c');
    await type('tex');
    const heard = listen($('form'), 'input', 'change', 'submit');
    await press('ArrowDown', 'Enter', 'Tab');
    expect([formBody(), heard, isOpen()]).to.eql(['n=Texas', ['input', 'change'], false]);
  });

  it('submits what was typed when no suggestion is active', async () => {
    await autocomplete('', item('Texas'));
    const heard = listen($('form'), 'submit');
    await click('#c');
    await type('Tex');
    expect(isOpen()).to.be.true;
    await press('Enter');
    expect([formBody(), heard, isOpen()]).to.eql(['n=Tex', ['submit'], false]);
  });

  it('shows what a server sends for the text, unless the user has moved on', async () => {
    await autocomplete('filter="false"', '');
    await click('#c');
    await type('ny');
    expect(isOpen()).to.be.false;
    $('#c').innerHTML = item('New York');
    await until(() => $('flux-autocomplete-item').checkVisibility());
    await press('Escape');
    $('#c').innerHTML = item('Nyon');
    await press('ArrowLeft');
    expect(isOpen()).to.be.false;
  });

  it('does not open while it is read-only', async () => {
    await autocomplete('readonly', item('Texas'));
    await click('#c');
    await press('ArrowDown');
    expect(isOpen()).to.be.false;
  });
});
