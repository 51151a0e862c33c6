/* Each app is its folder of `apps`, and the files of its recipe in `docs/server-rendering.md`. */
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { promisify } from 'node:util';
import { read, write } from '../../scripts/build/files.js';
import { freePort } from '../../scripts/free-port.js';
import { eventually, usePage } from '../support/page.js';

const here = import.meta.dirname;
const built = join(here, 'built');
const quiet = { NEXT_TELEMETRY_DISABLED: '1', NUXT_TELEMETRY_DISABLED: '1', ASTRO_TELEMETRY_DISABLED: '1' };
const env = {
  ...process.env,
  ...quiet,
  HOST: '127.0.0.1',
  PATH: `${join(here, 'node_modules/.bin')}:${process.env.PATH}`,
};
const run = (cwd, program, ...args) => promisify(execFile)(program, args, { cwd, env });

const apps = {
  Next: { build: ['next', 'build'], start: (port) => ['next', 'start', '-H', '127.0.0.1', '-p', port] },
  Nuxt: { build: ['nuxt', 'build'], start: () => ['node', '.output/server/index.mjs'] },
  SvelteKit: { build: ['vite', 'build'], start: (port) => ['vite', 'preview', '--host', '127.0.0.1', '--port', port] },
  Astro: { build: ['astro', 'build'], start: () => ['node', 'dist/server/entry.mjs'] },
};

/** Each block of code names its file in its first comment. */
function writeRecipe(name, folder) {
  const section = read('docs/server-rendering.md').split(`\n## ${name}\n`)[1].split('\n## ')[0];
  for (const [, code] of section.matchAll(/```\w+\n([^]+?)```/g)) {
    write(join(folder, code.match(/^(?:\/\/|<!--) (\S+)/m)[1]), code);
  }
}

before(async () => {
  for (const folder of [built, join(here, 'node_modules/flux-elements')])
    rmSync(folder, { recursive: true, force: true });
  mkdirSync(built);
  await run(here, 'npm', 'pack', '../..', '--silent', `--pack-destination=${built}`);
  await run(here, 'npm', 'install', join(built, readdirSync(built)[0]), '--no-save', '--ignore-scripts', '--no-audit');
});

for (const [name, { build, start }] of Object.entries(apps)) {
  describe(name, () => {
    const context = usePage();
    let server, url;

    before(async () => {
      const cwd = join(built, name.toLowerCase());
      cpSync(join(here, 'apps', name.toLowerCase()), cwd, { recursive: true });
      write(join(cwd, 'package.json'), '{ "type": "module" }');
      writeRecipe(name, cwd);
      await run(cwd, ...build);

      const port = String(await freePort());
      const [program, ...args] = start(port);
      server = spawn(program, args, { cwd, env: { ...env, PORT: port }, stdio: ['ignore', 'ignore', 'inherit'] });
      url = `http://127.0.0.1:${port}`;
      await eventually(async () => (await fetch(url)).ok);
    });
    after(() => server?.kill());

    async function open() {
      const { page } = context;
      page.on('console', (message) => message.type() === 'error' && page.problems.push(message.text()));
      await page.goto(url);
      await page.waitForFunction(() => window.hydrated);
      return page;
    }

    it('renders the tags on the server', async () => {
      assert.match(await (await fetch(url)).text(), /<flux-input[^>]* label="Name"/);
    });

    it('hydrates with no warning, binds and posts', async () => {
      const page = await open();
      const field = page.getByRole('textbox', { name: 'Name' });
      await field.press('End');
      await field.pressSequentially(' Sample');
      await eventually(() => page.locator('#bound').textContent(), 'Ada Sample');
      await page.getByRole('combobox', { name: 'Plan' }).click();
      await page.getByRole('option', { name: 'Team' }).click();
      await page.getByRole('switch', { name: 'News' }).click();
      await page.getByRole('button', { name: 'Save' }).click();
      const received = async () => JSON.parse(await page.locator('#received').textContent());
      await eventually(received, { name: 'Ada Sample', plan: 'team', day: '2026-03-09', news: 'on' });
    });

    it('follows a link through the router', async () => {
      const page = await open();
      await page.evaluate(() => (window.isSamePage = true));
      await page.getByRole('link', { name: 'About' }).click();
      await page.getByRole('heading', { name: 'About' }).waitFor();
      assert.deepEqual(await page.evaluate(() => [location.pathname, window.isSamePage]), ['/about', true]);
    });
  });
}
