import * as link from '../../stories/link.stories.js';
import { $, checkStories, click, expect, fixture, listen, warnings } from '../support/index.js';

describe('flux-link', () => {
  checkStories(link);

  it('is a real link, which a router finds in the path of the click', async () => {
    const page = await fixture(`<flux-link href="/terms" download="terms.pdf" external>Terms</flux-link>`);
    let found;
    page.addEventListener('click', (event) => {
      event.preventDefault();
      found = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    });
    await click('flux-link');
    expect([found.pathname, found.target, found.download]).to.eql(['/terms', '_blank', 'terms.pdf']);
  });

  it('wraps with the text around it', async () => {
    await fixture(`<p style="width: 90px">See <flux-link href="#a">our full terms of service</flux-link></p>`);
    expect($('flux-link >>> a').getClientRects().length).to.be.above(1);
  });

  it('is not taken for the control of a label around it', async () => {
    await fixture(`<form><label><flux-link href="#a">Terms</flux-link><input type="checkbox"></label></form>`);
    expect([$('label').control, $('form').elements.length]).to.eql([$('input'), 1]);
  });

  it('can submit a form', async () => {
    await fixture(`<form><flux-link as="button" type="submit">Sign out</flux-link></form>`);
    const heard = listen($('form'), 'submit');
    await click('flux-link');
    expect(heard).to.eql(['submit']);
  });

  it('refuses a javascript: address', async () => {
    await fixture(`<flux-link href="javascript:void 0">Go</flux-link>`);
    expect([$('flux-link >>> a').hasAttribute('href'), warnings().length]).to.eql([false, 1]);
  });
});
