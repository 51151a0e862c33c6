import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { read } from '../../scripts/build/files.js';
import { stories } from '../support/all-stories.js';
import { useSite } from '../support/page.js';

const preflight = read('node_modules/tailwindcss/preflight.css');
const resets = {
  'in a layer, as in Tailwind 4': `@layer base { ${preflight} }`,
  'in none, as in Tailwind 3': preflight,
};

describe("Tailwind's preflight", () => {
  const site = useSite('<script type="module" src="/dist/cdn/flux.js"></script>');

  async function boxes(css) {
    const markup = stories.map(({ name, markup }) => `<section title="${name}">${markup}</section>`).join('');
    await site.show(`<style>${css}</style>${markup}`);
    return site.page.evaluate(() =>
      [...document.querySelectorAll('section[title] *')]
        .filter((each) => each.localName.startsWith('flux-') && each.checkVisibility())
        .map((each) => {
          const { padding, borderWidth, borderRadius, boxShadow, display } = getComputedStyle(each);
          return [
            each.closest('section[title]').title,
            each.localName,
            display,
            padding,
            borderWidth,
            borderRadius,
            boxShadow,
          ].join(' | ');
        }),
    );
  }

  for (const [kind, css] of Object.entries(resets)) {
    it(`changes no element's box: ${kind}`, async () => {
      const [plain, reset] = [await boxes(''), await boxes(css)];
      assert.ok(plain.length > 500);
      assert.deepEqual(
        reset.filter((each, at) => each !== plain[at]),
        [],
      );
    });
  }
});
