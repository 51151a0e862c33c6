import * as brand from '../../stories/brand.stories.js';
import { $, accessible, checkStories, expect, fixture, until } from '../support/index.js';

import { useAddress } from '../support/address.js';

useAddress();

describe('flux-brand', () => {
  checkStories(brand);

  it('links to the root unless told otherwise', async () => {
    await fixture(`<flux-brand name="Shop"></flux-brand>`);
    expect($('flux-brand >>> a').getAttribute('href')).to.equal('/');
  });

  it('keeps its name when it has a tooltip', async () => {
    await fixture(`<flux-brand name="Shop" tooltip="Back to the start"></flux-brand>`);
    expect((await accessible('flux-brand')).name).to.equal('Shop');
  });

  it('swaps its logo with the colour scheme', async () => {
    const logo = (id) => `data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22/%3E#${id}`;
    const page = await fixture(
      `<div class="dark"><flux-brand alt="Shop" logo="${logo('light')}" logo:dark="${logo('dark')}"></flux-brand></div>`,
    );
    await until(() => $('flux-brand >>> img').src.endsWith('dark'));
    page.firstChild.className = '';
    await until(() => $('flux-brand >>> img').src.endsWith('light'));
    expect((await accessible('flux-brand')).name).to.equal('Shop');
  });
});
