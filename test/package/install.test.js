import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { compile } from '@tailwindcss/node';
import { build } from 'vite';
import { fromRoot, packageJson, read, root } from '../../scripts/build/files.js';
import { serve } from '../support/browser.js';
import { eventually, usePage } from '../support/page.js';
import { install, pack, run } from './support.js';

const tarball = pack();
const packed = install(tarball);
const tool = (name, ...args) => run(packed, fromRoot('node_modules/.bin', name), ...args);

/** The README's first example, as a page that posts to this test's server. */
const example = read('README.md').match(/```html\n([^]+?)```/)[1];
const pageOf = (body) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Sign up</title>${body}</html>`;

describe('in a browser', () => {
  const context = usePage();

  async function expectSignUp(folder) {
    const { page } = context;
    // A reply with no content starts no navigation or download, either of which could be under way as the page closes.
    const server = await serve(
      (_, response, { pathname }) => pathname === '/signup' && response.writeHead(204).end(),
      folder,
    );
    try {
      await page.goto(`${server.url}/index.html`);
      await page.locator('flux-input svg').waitFor();
      await page.getByRole('textbox', { name: 'Email' }).fill('ada@example.com');
      const [request] = await Promise.all([page.waitForRequest('**/signup'), page.keyboard.press('Enter')]);
      assert.equal(request.postData(), 'email=ada%40example.com');
    } finally {
      server.close();
    }
  }

  it('the tarball submits the README’s form from one script tag', async () => {
    writeFileSync(join(packed, 'index.html'), pageOf(example));
    await expectSignUp(packed);
  });

  it('the tarball submits it through a bundler, with only two families', async () => {
    const script = `<script type="module">import 'flux-elements/input'; import 'flux-elements/button';</script>`;
    writeFileSync(join(packed, 'index.html'), pageOf(example.replace(/<script.*<\/script>/, script)));
    await build({ root: packed, logLevel: 'error', configFile: false });
    await expectSignUp(join(packed, 'dist'));
  });

  it('a git URL submits it', async () => {
    const folder = install(`git+${pathToFileURL(root)}#${run(root, 'git', 'rev-parse', 'HEAD').trim()}`);
    writeFileSync(join(folder, 'index.html'), pageOf(example));
    await expectSignUp(folder);
  });

  it('tailwind.css gives a minified app the accent, the dark variant and our states', async () => {
    const source = `@import '${fromRoot('node_modules/tailwindcss/index.css')}'; @import 'flux-elements/tailwind.css';`;
    const tailwind = await compile(source, { base: packed, onDependency() {} });
    const css = tailwind.build(['bg-accent', 'dark:p-4', 'checked:p-8']);
    writeFileSync(join(packed, 'app.css'), css);
    const body = `<link rel="stylesheet" href="app.css"><script type="module">import 'flux-elements/checkbox';</script>
      <p class="bg-accent dark:p-4">Light</p><div class="dark"><p class="bg-accent dark:p-4">Dark</p></div>
      <flux-checkbox class="checked:p-8" label="Tick" checked></flux-checkbox>`;
    writeFileSync(join(packed, 'index.html'), pageOf(body));
    await build({ root: packed, logLevel: 'error', configFile: false });
    const server = await serve(undefined, join(packed, 'dist'));
    const looks = (all) =>
      all.map((each) => getComputedStyle(each)).map((style) => `${style.padding} ${style.backgroundColor}`);
    try {
      await context.page.goto(`${server.url}/index.html`);
      await eventually(
        () => context.page.locator('[class*=p-]').evaluateAll(looks),
        ['0px oklch(0.274 0.006 286.033)', '16px rgb(255, 255, 255)', '32px rgba(0, 0, 0, 0)'],
      );
    } finally {
      server.close();
    }
  });
});

describe('the tarball', () => {
  const entries = Object.keys(packageJson.exports).filter((entry) => !/\*|\.(css|json)$/.test(entry));
  const folder = join(packed, 'node_modules/flux-elements');

  it('has every file that package.json names, and credits what it bundles', () => {
    const targets = Object.values(packageJson.exports).flatMap((each) => (each.default ? Object.values(each) : each));
    const named = [...targets, packageJson.customElements, packageJson['web-types']].filter(
      (path) => !path.includes('*'),
    );
    assert.deepEqual(
      named.filter((path) => !existsSync(join(folder, path))),
      [],
    );
    assert.match(
      readFileSync(join(folder, 'dist/cdn/LICENSES.txt'), 'utf8'),
      /Tailwind Labs[^]+Google LLC[^]+Floating UI/,
    );
  });

  it('imports each entry in Node.js, with no DOM', () => {
    // A framework's own entry needs that framework, and is tested with it.
    const plain = entries.filter((entry) => !['./angular', './vue'].includes(entry));
    const names = [...plain, './dist/cdn/flux.js', './dist/cdn/autoload.js'].map(
      (entry) => packageJson.name + entry.slice(1),
    );
    const script = `for (const name of ${JSON.stringify(names)}) await import(name); console.log(typeof document);`;
    assert.equal(run(packed, 'node', '--input-type=module', '-e', script).trim(), 'undefined');
  });

  it('passes publint', () => {
    assert.match(tool('publint', '--strict', tarball), /All good/);
  });

  it('passes are-the-types-wrong', () => {
    const report = tool('attw', tarball, '--profile', 'esm-only', '--no-definitely-typed', '--entrypoints', ...entries);
    assert.match(report, /flux-elements\/button/);
  });

  it('has types that check under strict, refuse a wrong value, and hide the internals', () => {
    writeFileSync(
      join(packed, 'use.ts'),
      `import { modal, toast, track } from 'flux-elements';
      import { FluxButton, FluxCard } from 'flux-elements/classes';
      import { css } from 'lit';

      declare global { interface FluxCustomVariants { brand: true } }
      export class Brand extends FluxButton { static override styles = [FluxButton.styles, css\`\`]; }
      export class Tile extends FluxCard {}

      const button = document.createElement('flux-button');
      button.variant = 'brand';
      // @ts-expect-error
      button.variant = 'primry';
      // @ts-expect-error
      button.icon = 'bel';
      // @ts-expect-error
      button.internals;
      export const count: number = await track(button, Promise.resolve(1));
      modal('edit').show();
      toast('Saved', { variant: 'success' });`,
    );
    assert.equal(tool('tsc', '--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022', 'use.ts'), '');
  });
});
