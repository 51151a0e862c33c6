/* What the items of a navbar and of a navlist both promise. */
import { $, accessible, click, expect, fixture, settled, until } from '../../support/index.js';

import { current, go, useAddress } from '../../support/address.js';
import { share } from '../../support/selection.js';

useAddress();

for (const [family] of share({ navbar: '<flux-navbar>', navlist: '<flux-navlist>' }, String)) {
  describe(`flux-${family}`, () => {
    const items = (links) =>
      fixture(
        `<flux-${family}>${Object.entries(links)
          .map(
            ([id, attributes]) =>
              `<div><flux-${family}-item id="${id}" ${attributes}>${id}</flux-${family}-item></div>`,
          )
          .join('')}</flux-${family}>`,
      );

    it('follows the address through a router, and back', async () => {
      await items({
        home: 'href="/"',
        all: 'href="/orders"',
        open: 'href="/jobs?state=open"',
        none: 'href="#"',
        bad: 'href="http://"',
      });
      expect(await go('/orders/?page=2')).to.eql(['all']);
      expect(await go('/jobs?state=closed')).to.eql([]);
      expect(await go('/jobs?page=2&state=open')).to.eql(['open']);
      expect(await go('/index.html')).to.eql(['home']);
      history.back();
      await until(() => current()[0] === 'open');
    });

    it('follows a fragment', async () => {
      await items({ a: 'href="#one"', b: 'href="#two"' });
      await click('#b');
      await until(() => current().length);
      expect(current()).to.eql(['b']);
    });

    it('marks only the closest of the links that match, as they come and go', async () => {
      await items({ all: 'href="/orders"', open: 'href="/orders?state=open"' });
      expect(await go('/orders?page=2')).to.eql(['all']);
      expect(await go('/orders?page=2&state=open')).to.eql(['open']);
      $('#open').remove();
      await settled();
      expect(current()).to.eql(['all']);
    });

    it('lets the page decide', async () => {
      await items({ off: 'href="/orders" current="false"', on: 'href="/stock" current' });
      expect(await go('/orders')).to.eql(['on']);
    });

    it('catches up when it returns to the page', async () => {
      const page = await items({ a: 'href="/orders"' });
      const list = page.removeChild(page.firstChild);
      await go('/orders');
      page.append(list);
      await settled();
      expect(current()).to.eql(['a']);
    });

    it('passes its name to the landmark', async () => {
      await fixture(`<flux-${family} aria-label="Shop"><a href="#a">A</a></flux-${family}>`);
      expect(await accessible(`flux-${family} >>> nav`)).to.include({ role: 'navigation', name: 'Shop' });
    });
  });
}
