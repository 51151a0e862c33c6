import * as badge from '../../stories/badge.stories.js';
import { box } from '../support/geometry.js';
import { $, $$, accessible, checkStories, click, expect, fixture, listen, press } from '../support/index.js';

describe('flux-badge', () => {
  checkStories(badge);

  it('is 20, 24 and 28px high, and with inset leaves its line alone', async () => {
    await fixture(`
      <flux-badge size="sm">A</flux-badge><flux-badge>A</flux-badge><flux-badge size="lg">A</flux-badge>
      <flux-text>Builder <flux-badge inset="top bottom">New</flux-badge></flux-text>`);
    expect([...$$('div > flux-badge'), 'flux-text'].map((each) => box(each).height)).to.eql([20, 24, 28, 20]);
  });

  it('names its close button after its text, and leaves the removing to the page', async () => {
    await fixture(`<flux-badge>Paid <flux-badge-close></flux-badge-close></flux-badge>`);
    const heard = listen($('flux-badge-close'), 'click');
    expect(await accessible('flux-badge-close')).to.include({ role: 'button', name: 'Remove Paid' });
    await click('flux-badge-close');
    await press('Enter');
    expect([heard.length, $('flux-badge').isConnected]).to.eql([2, true]);
  });
});
