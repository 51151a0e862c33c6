import { compile } from '@tailwindcss/node';
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { startExamples } from '../../examples/serve.js';
import { root } from '../../scripts/build/files.js';
import { eventually, ids, usePage, useSite } from '../support/page.js';

describe('flux-elements/loading, bundled alone', () => {
  const site = useSite('<script type="module" src="/.cache/loading/stdin.js"></script>');
  let bundle;
  before(async () => {
    bundle = await build({
      stdin: { contents: `import { track } from 'flux-elements/loading'; window.track = track;`, resolveDir: root },
      absWorkingDir: root,
      outdir: '.cache/loading',
      format: 'esm',
      bundle: true,
      splitting: true,
      minify: true,
      metafile: true,
    });
  });

  it('has no Lit', async () => {
    const { metafile } = await build({
      stdin: { contents: `export { track } from 'flux-elements/loading';`, resolveDir: root },
      external: ['./indicators.js'],
      format: 'esm',
      bundle: true,
      minify: true,
      metafile: true,
      write: false,
    });
    const inputs = Object.keys({ ...metafile.inputs, ...bundle.metafile.inputs });
    assert.deepEqual(
      inputs.filter((path) => path.includes('node_modules')),
      [],
    );
  });

  it('fetches what drives the indicators only on need', async () => {
    const { page } = site;
    const fetched = [];
    page.on('request', (request) => request.url().includes('indicators') && fetched.push(request.url()));
    await site.show('<button id="save">Save</button>');
    await page.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<i flux-loading>Saving</i>'));
    assert.deepEqual([fetched.length, await page.isVisible('i')], [0, false]);

    await page.evaluate(() => void window.track(window.save, fetch('/hold')));
    const request = await site.next();
    await eventually(async () => [await ids(page, '[data-loading]'), await page.isVisible('i')], [['save'], true]);
    request.reply();
    await eventually(async () => [await ids(page, '[data-loading]'), await page.isVisible('i')], [[], false]);

    await site.show('<i flux-loading>Saving</i>');
    await eventually(() => fetched.length, 2);
  });
});

describe('Tailwind’s variants', () => {
  const site = useSite('<script type="module" src="/dist/cdn/flux.js"></script>');

  it('follow data-loading on our tags and inside them', async () => {
    const markup = `
      <flux-card id="has" class="has-data-loading:p-px">
        <flux-button id="own" class="peer data-loading:p-px" loading="false">
          <flux-badge id="in" class="in-data-loading:p-px">Save</flux-badge>
        </flux-button>
        <flux-badge id="peer" class="peer-data-loading:p-px">Beside</flux-badge>
      </flux-card>
      <flux-button id="not" class="not-data-loading:p-px">Other</flux-button>`;
    const tailwind = await compile('@import "tailwindcss";', { base: root, onDependency() {} });
    await site.show(`<style>${tailwind.build(markup.split(/[\s"]/))}</style>${markup}`);
    const styled = () =>
      site.page.evaluate(() =>
        [...document.querySelectorAll('[id]')].flatMap((each) =>
          getComputedStyle(each).padding === '1px' ? each.id : [],
        ),
      );
    await eventually(styled, ['not']);
    await site.page.evaluate(() => {
      const work = fetch('/hold');
      for (const id of ['own', 'not']) window.Flux.track(document.getElementById(id), work);
    });
    await eventually(styled, ['has', 'own', 'in', 'peer']);
    (await site.next()).reply();
    await eventually(styled, ['not']);
  });
});

describe('examples/loading.html', () => {
  const context = usePage();
  let server, page, held;
  before(async () => (server = await startExamples()));
  after(() => server.close());

  /** Each request waits for `release()`, and then reaches the example's own server, which is told not to delay it. */
  async function open() {
    ({ page } = context);
    held = [];
    await page.route('**/echo?*', (route) => held.push(route));
    await page.goto(`${server.url}/loading.html`);
  }
  async function release() {
    await eventually(() => held.length > 0);
    const route = held.shift();
    await route.continue({
      url: route
        .request()
        .url()
        .replace(/delay=\d+/, 'delay=0'),
    });
  }
  const press = (name) => page.getByRole('button', { name, exact: true }).click();

  for (const [button, outcome] of Object.entries({ Save: 'Saved.', 'Save and fail': 'The server answered 500.' })) {
    it(`locks the form after “${button}”, and tells how it went`, async () => {
      await open();
      const state = () =>
        Promise.all([
          page.getByRole('textbox', { name: 'Display name' }).isEditable(),
          page.getByText('Saving…').isVisible(),
          page.isVisible('.bar'),
        ]);
      await press(button);
      await eventually(state, [false, true, true]);
      await release();
      await eventually(state, [true, false, false]);
      await page.getByText(outcome).waitFor();
    });
  }

  it('fades only the row that is being removed', async () => {
    await open();
    await page.getByRole('button', { name: 'Remove' }).nth(1).click();
    await eventually(() => page.locator('.faded > span').allTextContents(), ['roadmap.pdf']);
    assert.equal(await page.getByText('Saving…').isVisible(), false);
    await release();
    await eventually(() => page.locator('li > span').allTextContents(), ['budget.xlsx', 'logo.svg']);
  });

  it('stays loading while a newer search takes the place of the last', async () => {
    await open();
    await page.getByRole('searchbox').pressSequentially('a');
    await eventually(() => held.length, 1);
    await page.keyboard.type('b');
    await eventually(() => held.length, 2);
    held.shift();
    await page.getByText('Searching…').waitFor();
    assert.deepEqual([await ids(page, '[data-loading]'), await page.isVisible('.bar')], [['search'], false]);
    await release();
    await page.getByText('The server has looked for “ab”.').waitFor();
    assert.deepEqual(await ids(page, '[data-loading]'), []);
  });

  it('posts the ordinary form with its button', async () => {
    await open();
    await page.getByRole('button', { name: 'Post and leave' }).click({ noWaitAfter: true });
    await release();
    await page.getByText('"report","monthly"').waitFor();
  });
});
