import * as stories from '../../stories/button.stories.js';
import {
  $,
  accessible,
  checkStories,
  click,
  expect,
  fixture,
  focused,
  likeNative,
  listen,
  press,
  settled,
  warnings,
} from '../support/index.js';

const box = (selector) => $(selector).getBoundingClientRect();

describe('flux-button', () => {
  checkStories(stories);

  likeNative('is pressed by a click, Enter and Space', `<flux-button id="b">Go</flux-button>`, async ({ b }) => {
    await click(b);
    await press('Enter', ' ');
    const { role, name } = await accessible(b);
    return { role, name };
  });

  it('is 40, 32 and 24px high, and square with only an icon', async () => {
    await fixture(`
      <flux-button id="a">A</flux-button><flux-button id="b" size=" SM ">A</flux-button>
      <flux-button id="c" size="xs" icon="bell" aria-label="Alerts"></flux-button>`);
    expect([box('#a').height, box('#b').height, box('#c').height, box('#c').width]).to.eql([40, 32, 24, 24]);
  });

  it('warns once of a size that does not exist, and not of a variant', async () => {
    await fixture(`<flux-button size="huge">A</flux-button><flux-button size="huge" variant="brand">B</flux-button>`);
    expect(warnings()).to.eql(['<flux-button> has no size="huge". Use one of: base, sm, xs.']);
    expect([$('flux-button').size, box('flux-button').height]).to.eql(['base', 40]);
  });

  for (const attribute of ['loading', 'data-loading']) {
    it(`keeps its width and focus with ${attribute}, and takes no press`, async () => {
      await fixture(`<form><flux-button id="b" type="submit">Save changes</flux-button></form>`);
      const { width } = box('#b');
      const heard = listen($('form'), 'click', 'submit');
      await click('#b');
      $('#b').setAttribute(attribute, '');
      await click('#b');
      await press('Enter', ' ');
      expect(heard).to.eql(['click', 'submit']);
      expect([box('#b').width, focused(), $('#b').hasAttribute('data-loading')]).to.eql([width, 'b', true]);
      expect($('#b >>> .spinner')).to.exist;
      expect((await accessible('#b')).name).to.equal('Save changes');

      $('#b').removeAttribute(attribute);
      await press('Enter');
      expect(heard).to.have.length(4);
      expect($('#b').hasAttribute('data-loading')).to.be.false;
    });
  }

  it('hides the elements in its label for as long as it is loading, as a button or as a link', async () => {
    await fixture(`<flux-button loading><b>Save</b></flux-button>`);
    const seen = [];
    for (const change of [{}, { href: '#saved' }, { loading: false }]) {
      await Object.assign($('flux-button'), change).updateComplete;
      seen.push(getComputedStyle($('b')).opacity);
    }
    expect(seen).to.eql(['0', '0', '1']);
  });

  it('shows no spinner for data-loading when loading is false', async () => {
    await fixture(`<flux-button loading="false" data-loading>Save</flux-button>`);
    expect($('flux-button >>> .spinner')).to.be.null;
  });

  it('is named by its tooltip when it has only an icon', async () => {
    await fixture(`<flux-button icon="bell" tooltip="Alerts"></flux-button>`);
    expect(await accessible('flux-button')).to.include({ role: 'button', name: 'Alerts' });
    $('flux-button').append('Inbox');
    await settled();
    expect((await accessible('flux-button')).name).to.equal('Inbox');
  });

  it('is a real link with href, over all of its box', async () => {
    await fixture(`<flux-button href="#went">Go</flux-button>`);
    expect((await accessible('flux-button')).role).to.equal('link');
    const { x, y } = box('flux-button');
    await click([Math.round(x + 5), Math.round(y + 20)]);
    expect(location.hash).to.equal('#went');
  });

  it('refuses a javascript: address', async () => {
    await fixture(`<flux-button href=" Java\tScript:alert(1)">Go</flux-button>`);
    expect($('flux-button >>> a').hasAttribute('href')).to.be.false;
    expect(warnings()).to.have.length(1);
  });

  it('takes both spellings of a nested attribute', async () => {
    await fixture(
      `<flux-button icon:trailing="bell">A</flux-button><flux-button id="b" icon-trailing="bell">A</flux-button>`,
    );
    expect([$('flux-button').iconTrailing, $('#b').iconTrailing]).to.eql(['bell', 'bell']);
  });

  it('opens a native popover with popovertarget', async () => {
    await fixture(`<flux-button popovertarget="p">Open</flux-button><div id="p" popover>Hello</div>`);
    await click('flux-button');
    expect($('#p').matches(':popover-open')).to.be.true;
    await click('flux-button');
    expect($('#p').matches(':popover-open')).to.be.false;
  });
});

describe('a button with bad input', () => {
  it('warns when it is not closed', async () => {
    await fixture('<flux-button icon="bell" /><flux-input label="Name"></flux-input>');
    expect(warnings()).to.eql(['<flux-button> has swallowed what follows. Add </flux-button>.']);
  });

  it('breaks a very long word', async () => {
    await fixture(`<div style="width: 200px"><flux-button icon="bell">${'long'.repeat(20)}</flux-button></div>`);
    expect($('div').scrollWidth).to.equal(200);
  });
});
