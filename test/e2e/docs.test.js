/* The README and the guides. The reference pages show the stories, which each family's tests load. */
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, it } from 'node:test';
import { fromRoot, list, read } from '../../scripts/build/files.js';
import { useSite } from '../support/page.js';

const guides = ['README.md', ...list('docs', /^[^/]+\.md$/).map((file) => `docs/${file}`)];

describe('the HTML examples', () => {
  const site = useSite('<meta charset="utf-8"><script type="module" src="/dist/cdn/flux.js"></script>');

  for (const guide of guides) {
    for (const [at, [, example]] of [...read(guide).matchAll(/```html\n([^]+?)```/g)].entries()) {
      it(`${guide}, example ${at + 1}, has only known tags and gives no warning`, async () => {
        // Wherever an example keeps the package, it is this build.
        await site.page.route(/.\/dist\//, (route) => {
          const path = new URL(route.request().url()).pathname.replace(/.*\/dist\//, 'dist/');
          if (route.request().url().includes('flux-elements') && !existsSync(fromRoot(path)))
            site.page.problems.push(`No ${path}`);
          return existsSync(fromRoot(path)) ? route.fulfill({ path: fromRoot(path) }) : route.abort();
        });
        await site.page.route(
          (url) => url.origin !== site.url,
          (route) => route.abort(),
        );
        await site.show(example);
        await site.page.waitForLoadState('networkidle');
        const unknown = await site.page
          .locator(':not(:defined)')
          .evaluateAll((all) => all.map((each) => each.localName));
        assert.deepEqual(
          unknown.filter((tag) => !tag.startsWith('turbo-')),
          [],
        );
      });
    }
  }
});

it('every link leads to a file', () => {
  const broken = guides.flatMap((guide) =>
    [...read(guide).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].flatMap(([, path]) =>
      existsSync(fromRoot(dirname(guide), path)) ? [] : `${guide}: ${path}`,
    ),
  );
  assert.deepEqual(broken, []);
});
