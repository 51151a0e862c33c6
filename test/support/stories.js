import { expect } from 'chai';
import { expectAccessible } from './accessibility.js';
import { fixture } from './fixture.js';
import { deepElements, frame, until } from './wait.js';

/** Waits until every icon on the page has its drawing. */
export const iconsLoaded = () =>
  until(() => deepElements().every((each) => !each.matches('span.icon') || each.firstElementChild), 'icons load');

/** Tests that each story of a family uses known tags, gives no warning, and passes axe in light and dark. */
export function checkStories(stories) {
  for (const [name, { markup }] of Object.entries(stories)) {
    if (!markup) continue;
    it(`story ${name} passes axe, light and dark`, async () => {
      const page = await fixture(markup);
      await iconsLoaded();
      // A table learns that it scrolls at the end of its first frame.
      await frame().then(frame);
      expect([...page.querySelectorAll(':not(:defined)')].map((each) => each.localName)).to.eql([]);
      await expectAccessible();
    });
  }
}
