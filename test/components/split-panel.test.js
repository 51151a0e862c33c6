import * as stories from '../../stories/split-panel.stories.js';
import { $, accessible, checkStories, expect, fixture, listen, press } from '../support/index.js';
import { drag, pointIn } from '../support/gestures.js';

async function panel(attributes) {
  await fixture(
    `<input id="before"><flux-split-panel id="c" style="width: 400px; height: 400px" ${attributes}><input slot="start"><p slot="end">End</p></flux-split-panel>`,
  );
  $('#c').focus();
}

describe('flux-split-panel', () => {
  checkStories(stories);

  afterEach(() => localStorage.removeItem('split'));

  it('moves by keys within its limits, and collapses and returns on Enter', async () => {
    await panel('value="30" min="20" max="60" collapsible label="List"');
    const seen = [];
    for (const key of ['ArrowRight', 'Shift+ArrowRight', 'Enter', 'ArrowLeft', 'Enter', 'End', 'Home', 'ArrowLeft']) {
      await press(key);
      seen.push($('#c').value);
    }
    expect(seen).to.eql([31, 41, 0, 0, 41, 60, 20, 20]);
    expect(await accessible('#c >>> #divider')).to.include({ name: 'List' });
    await press('Enter', 'Shift+Tab');
    expect(document.activeElement.id).to.equal('before');
  });

  for (const [attributes, to, side] of [
    ['', [0.25, 0.5], 'offsetWidth'],
    ['dir="rtl"', [0.75, 0.5], 'offsetWidth'],
    ['vertical', [0.5, 0.25], 'offsetHeight'],
  ]) {
    it(`follows a drag, with one change ${attributes}`, async () => {
      await panel(attributes);
      const heard = listen($('#c'), 'change');
      await drag(pointIn('#c', 0.5), pointIn('#c', 0.4, 0.4), pointIn('#c', ...to));
      expect([Math.round($('#c').value), heard]).to.eql([25, ['change']]);
      expect($('#c >>> #start')[side]).to.be.closeTo(100, 2);
    });
  }

  it('keeps its value as a plain number', async () => {
    await panel('persist="split" step="2.5"');
    await press('ArrowLeft');
    expect(localStorage.getItem('split')).to.equal('47.5');
    await panel('persist="split" value="10"');
    expect($('#c').value).to.equal(47.5);
  });

  it('survives a storage that is damaged, full or missing', async () => {
    for (const damaged of ['', '{', 'NaN', '-3', '900']) {
      localStorage.setItem('split', damaged);
      await panel('persist="split" value="30"');
      expect($('#c').value, damaged).to.equal(30);
    }
    const { getItem, setItem } = Storage.prototype;
    const refuse = () => {
      throw new DOMException('No', 'QuotaExceededError');
    };
    Object.assign(Storage.prototype, { getItem: refuse, setItem: refuse });
    try {
      await panel('persist="split"');
      await press('ArrowRight');
      expect($('#c').value).to.equal(51);
    } finally {
      Object.assign(Storage.prototype, { getItem, setItem });
    }
  });
});
