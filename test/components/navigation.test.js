import { box } from '../support/geometry.js';
import { click, expect, fixture } from '../support/index.js';

import { useAddress } from '../support/address.js';

useAddress();

describe('a link of the navigation', () => {
  const link = 'id="link" href="/report" target="_blank" download="report.csv"';
  for (const markup of [
    ...['navbar', 'navlist', 'navmenu', 'sidebar'].map(
      (name) => `<flux-${name}-item ${link}>Report</flux-${name}-item>`,
    ),
    ...['brand', 'sidebar-brand', 'profile', 'avatar'].map(
      (name) => `<flux-${name} ${link} name="Shop"></flux-${name}>`,
    ),
    `<flux-breadcrumbs><flux-breadcrumbs-item ${link}>Report</flux-breadcrumbs-item></flux-breadcrumbs>`,
  ]) {
    it(`is a real one up to its edge, which a router finds: ${markup.match(/flux-[\w-]+/)}`, async () => {
      const page = await fixture(markup);
      let found;
      page.addEventListener('click', (event) => {
        event.preventDefault();
        found = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
      });
      const { left, top, height } = box('#link');
      await click([Math.round(left + 2), Math.round(top + height / 2)]);
      expect([found.pathname, found.target, found.download]).to.eql(['/report', '_blank', 'report.csv']);
    });
  }
});
