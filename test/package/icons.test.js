import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { build } from 'esbuild';
import { gzipped } from '../../bench/size.js';
import { root } from '../../scripts/build/files.js';
import { eventually, useSite } from '../support/page.js';

async function bundled(contents, options) {
  const settings = { bundle: true, minify: true, format: 'esm', outdir: 'out', write: false };
  return (await build({ stdin: { contents, resolveDir: root }, ...settings, ...options })).outputFiles;
}

const app = `import 'flux-elements/badge';
  import { bell, cog6Tooth, registerIcons } from 'flux-elements/icons';
  registerIcons({ bell, cog6Tooth });`;
const conditions = ['flux-own-icons'];

describe('with the condition flux-own-icons', () => {
  const site = useSite('<script type="module" src="/app.js"></script>');

  for (const family of ['badge', 'button', 'callout']) {
    it(`${family} is a few files, and 35 kB at most with all its late code`, async () => {
      const source = app.replace('badge', family);
      const [whole] = await bundled(source, { conditions });
      assert.ok(gzipped(whole.contents) <= 35_000, `${gzipped(whole.contents)} bytes`);
      const files = await bundled(source, { conditions, splitting: true });
      assert.ok(files.length <= 20, `${files.length} files`);
    });
  }

  it('a family brings the icons that it draws for itself', async () => {
    const [{ text: body }] = await bundled("import 'flux-elements/input';", { conditions });
    await site.page.route('**/app.js', (route) => route.fulfill({ contentType: 'text/javascript', body }));
    await site.show('<flux-input value="a" clearable copyable viewable error="Wrong"></flux-input>');
    await eventually(() => site.page.locator('svg').count(), 4);
  });

  it('a family brings its own strings, in every language', async () => {
    const [{ text: body }] = await bundled(app, { conditions });
    await site.page.route('**/app.js', (route) => route.fulfill({ contentType: 'text/javascript', body }));
    const badge = (lang) => `<flux-badge lang="${lang}">A<flux-badge-close></flux-badge-close></flux-badge>`;
    await site.show(['de-AT', 'zh-TW', 'sw'].map(badge).join(''));
    for (const name of [/entfernen/i, /移除/, /Remove/]) await site.page.getByRole('button', { name }).waitFor();
  });

  it('the icons that are registered show, and another gives a warning', async () => {
    const [{ text: body }] = await bundled(app, { conditions });
    await site.page.route('**/app.js', (route) => route.fulfill({ contentType: 'text/javascript', body }));
    await site.show(['bell', 'cog-6-tooth', 'map'].map((icon) => `<flux-badge icon="${icon}">A</flux-badge>`).join(''));
    await eventually(() => site.page.locator('svg').count(), 2);
    await eventually(() => site.page.problems.length, 1);
    assert.match(site.page.problems.pop(), /"map".*registerIcons/);
  });
});

it('without the condition, every icon comes with no set-up', async () => {
  assert.ok((await bundled("import 'flux-elements/badge';", { splitting: true })).length > 300);
});
