import * as stories from '../../stories/tooltip.stories.js';
import {
  $,
  accessible,
  checkStories,
  click,
  devtools,
  expect,
  expectAccessible,
  fixture,
  hover,
  listen,
  moveMouse,
  press,
  settled,
  until,
} from '../support/index.js';

const forms = {
  'flux-tooltip': (text) =>
    `<flux-tooltip id="t" content="Hint" kbd="K"><flux-button id="b" icon="bell">${text}</flux-button></flux-tooltip>`,
  'the tooltip shorthand': (text) =>
    `<flux-button id="t" icon="bell" tooltip="Hint" tooltip:kbd="K">${text}</flux-button>`,
  'flux-tooltip on a native button': (text) =>
    `<flux-tooltip id="t" content="Hint" kbd="K"><button id="b" style="padding: 12px; background: none">${text}</button></flux-tooltip>`,
};
const bubble = () => $('#t >>> #tooltip[data-side]');
const trigger = () => $('#b') ?? $('#t');

beforeEach(() => moveMouse(700, 500));

for (const [title, markup] of Object.entries(forms)) {
  describe(title, () => {
    const page = (text = 'Alerts') =>
      fixture(`<div style="padding: 80px"><input id="before">${markup(text)}<input></div>`);

    it('shows above on hover, stays under the mouse, and goes when that leaves', async () => {
      await page();
      await hover(trigger());
      await until(bubble);
      expect(bubble().textContent).to.equal('HintK');
      expect(bubble().getBoundingClientRect().bottom).to.be.closeTo(trigger().getBoundingClientRect().top - 5, 1);
      await hover(bubble());
      await expectAccessible({ label: { enabled: false } });
      expect(bubble()).to.exist;
      await moveMouse(700, 500);
      await until(() => !bubble());
    });

    it('shows on keyboard focus, and goes on Escape and on leaving', async () => {
      await page();
      $('#before').focus();
      await press('Tab');
      await until(bubble);
      await press('Escape');
      expect(bubble()).to.be.null;
      await press('Shift+Tab', 'Tab');
      await until(bubble);
      await press('Tab');
      expect(bubble()).to.be.null;
    });

    it('names a trigger that has no text', async () => {
      await page('');
      expect((await accessible(trigger())).name).to.equal('Hint');
    });

    devtools.it('describes one that has', async () => {
      await page();
      expect(await accessible(trigger())).to.include({ name: 'Alerts', description: 'Hint' });
    });

    devtools.it('shows on a long press', async () => {
      await page();
      const { x, y } = trigger().getBoundingClientRect();
      await devtools('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: x + 9, y: y + 9 }] });
      await until(bubble);
      await devtools('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
    });
  });
}

describe('flux-tooltip', () => {
  checkStories(stories);

  it('toggles rich content on a click', async () => {
    await fixture(stories.RichContent.markup);
    const heard = listen($('flux-tooltip'), 'toggle');
    const shows = () => $('strong').checkVisibility();
    expect(shows()).to.be.false;
    await click('flux-button');
    await click('strong');
    expect([shows(), $('flux-button >>> button').ariaExpanded]).to.eql([true, 'true']);
    await click([600, 400]);
    expect([shows(), heard.length]).to.eql([false, 2]);
  });

  it('shows markup as text, and goes when it is disabled', async () => {
    await fixture(`<input><flux-tooltip id="t" content="<b>x</b>"><button>B</button></flux-tooltip>`);
    $('input').focus();
    await press('Tab');
    expect((await until(bubble)).textContent).to.equal('<b>x</b>');
    $('#t').disabled = true;
    await settled();
    expect(bubble()).to.be.null;
  });
});
