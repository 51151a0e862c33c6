import { setErrors } from 'flux-elements';
import * as stories from '../../stories/accordion.stories.js';
import { box, style } from '../support/geometry.js';
import {
  $,
  $$,
  checkStories,
  click,
  expect,
  fixture,
  focused,
  listen,
  press,
  settled,
  until,
} from '../support/index.js';

const accordion = (attributes = '') => `
  <flux-accordion ${attributes}>
    <div><flux-accordion-item id="a" heading="One" expanded>First</flux-accordion-item></div>
    <flux-accordion-item id="b">
      <h3><flux-accordion-heading>Two</flux-accordion-heading></h3>
      <flux-accordion-content><a id="deep" href="#x">Second</a></flux-accordion-content>
    </flux-accordion-item>
    <flux-accordion-item id="c" heading="Three" disabled>Third</flux-accordion-item>
  </flux-accordion>`;
const open = () => $$('flux-accordion-item').flatMap((each) => (each.expanded ? each.id : []));

describe('flux-accordion', () => {
  checkStories(stories);

  for (const attributes of ['', 'transition']) {
    it(`opens and closes by click and key ${attributes}`, async () => {
      await fixture(accordion(attributes));
      const heard = listen($('#b'), 'beforetoggle', 'toggle');
      expect(box('flux-accordion-content').height).to.equal(0);
      await click('flux-accordion-heading');
      expect([open(), $('flux-accordion-heading >>> button').ariaExpanded]).to.eql([['a', 'b'], 'true']);
      await until(() => box('flux-accordion-content').height === 36);
      await press(' ');
      await until(() => box('flux-accordion-content').height === 0);
      expect(heard).to.eql(['beforetoggle', 'toggle', 'beforetoggle', 'toggle']);
    });
  }

  it('keeps Tab out of closed content, and a disabled item shut', async () => {
    await fixture(`${accordion()}<input>`);
    await click('#c');
    $('flux-accordion-heading').focus();
    await press('Tab');
    expect([document.activeElement, open()]).to.eql([$('input'), ['a']]);
  });

  it('keeps one item open when exclusive', async () => {
    await fixture(accordion('exclusive'));
    await click('flux-accordion-heading');
    expect(open()).to.eql(['b']);
    $('#a').expanded = true;
    expect(open()).to.eql(['a']);
  });

  it("keeps the user's choice until the attribute changes", async () => {
    await fixture(accordion());
    await click('#a >>> flux-accordion-heading');
    $('#a').setAttribute('expanded', '');
    $('#b').setAttribute('expanded', '');
    await settled();
    expect(open()).to.eql(['b']);
  });

  it('draws a line between items, and none after the last, through wrappers', async () => {
    await fixture(accordion());
    const lines = () => $$('flux-accordion-item').map((each) => style(each).borderBottomWidth);
    expect(lines()).to.eql(['1px', '1px', '0px']);
    $('#c').remove();
    await settled();
    expect(lines()).to.eql(['1px', '0px']);
  });

  for (const attributes of ['', 'transition']) {
    const form = `
      <form>
        <flux-accordion exclusive ${attributes}>
          <flux-accordion-item id="a" heading="One" expanded>First</flux-accordion-item>
          <flux-accordion-item id="b" heading="Two"><flux-input id="city" name="city" label="City" required></flux-input></flux-accordion-item>
        </flux-accordion>
        <flux-button type="submit">Save</flux-button>
      </form>`;

    it(`opens for a control that blocks a submit ${attributes}`, async () => {
      await fixture(form);
      await click('flux-button');
      expect([open(), focused()]).to.eql([['b'], 'city']);
    });

    it(`opens for a server's error ${attributes}`, async () => {
      await fixture(form);
      setErrors($('form'), { city: 'We do not deliver there.' });
      expect([open(), focused()]).to.eql([['b'], 'city']);
    });
  }

  // A link to a fragment reveals content by the same steps as find-in-page, which a test cannot start.
  it('opens when the browser finds something inside', async () => {
    await fixture(accordion('exclusive'));
    location.hash = 'deep';
    await until(() => $('#b').expanded);
    await settled();
    history.replaceState(null, '', location.pathname + location.search);
    expect([open(), box('flux-accordion-content').height]).to.eql([['b'], 36]);
  });
});
