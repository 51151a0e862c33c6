/* Code that loads on need, on a network that is slow or down. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { bundle } from '../../bench/size.js';
import { eventually, useSite } from '../support/page.js';

const add = (page, markup) => page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), markup);

/** Each has markup that needs late code, and a check that the element with that id works. */
const needs = {
  'a language': {
    markup: (id) => `<flux-input id="${id}" lang="fr" label="Nom" clearable value="a"></flux-input>`,
    works: (page, id) => page.locator(`#${id}`).getByRole('button', { name: 'Effacer' }).waitFor(),
  },
  'a shortcut': {
    markup: (id) => `<flux-modal-trigger name="${id}" shortcut="cmd.${id}"></flux-modal-trigger>
      <flux-modal name="${id}"><h2>Modal ${id}</h2></flux-modal>`,
    async works(page, id) {
      await page.keyboard.press(`Control+${id}`);
      await page.getByRole('dialog', { name: `Modal ${id}` }).waitFor();
      await page.keyboard.press('Escape');
    },
  },
  'a tooltip': {
    markup: (id) => `<flux-button id="${id}" tooltip="Hint ${id}">Help</flux-button>`,
    async works(page, id) {
      await page.locator(`#${id}`).hover();
      await page.getByRole('tooltip', { name: `Hint ${id}` }).waitFor();
    },
  },
  'an icon': {
    markup: (id) => `<flux-icon id="${id}" name="map"></flux-icon>`,
    works: (page, id) => page.locator(`#${id} svg`).waitFor(),
  },
  'a family': {
    markup: (id) => `<flux-switch id="${id}" label="Switch ${id}"></flux-switch>`,
    works: (page, id) => page.getByRole('switch', { name: `Switch ${id}` }).waitFor(),
  },
};

describe('a fetch that fails', () => {
  const site = useSite('<script type="module" src="/dist/cdn/autoload.js"></script>');

  async function failFirst(markup) {
    await site.show(
      `<flux-input clearable value="a"></flux-input><flux-button></flux-button><flux-modal></flux-modal><flux-icon></flux-icon>`,
    );
    await site.page.waitForLoadState('networkidle');
    await site.page.route('**/dist/**', (route) => route.abort());
    await add(site.page, markup('e'));
    await eventually(() => site.page.problems.length > 0);
    await site.page.unroute('**/dist/**');
  }
  const expectOneWarning = () => {
    const [warning, ...others] = site.page.problems.splice(0);
    assert.match(warning, /could not load/);
    assert.deepEqual(others, []);
  };

  for (const [name, { markup, works }] of Object.entries(needs)) {
    it(`for ${name} is tried again at the next need, for both elements`, async () => {
      await failFirst(markup);
      await add(site.page, markup('m'));
      await works(site.page, 'm');
      await works(site.page, 'e');
      expectOneWarning();
    });

    it(`for ${name} is tried again when the browser is back online`, async () => {
      await failFirst(markup);
      await site.page.context().setOffline(true);
      await site.page.waitForFunction(() => !navigator.onLine);
      const asked = site.page.waitForResponse('**/dist/**');
      await site.page.context().setOffline(false);
      await asked;
      await works(site.page, 'e');
      expectOneWarning();
    });
  }
});

describe('a shell and its engine', async () => {
  const site = useSite('<script type="module" src="/entry.js"></script>');
  const { files } = await bundle(`
    import { html } from 'lit';
    import { LateCode } from './dist/dom/late-code.js';
    import { FluxElement } from './dist/element/element.js';
    import { LateEngine } from './dist/element/late-engine.js';

    const code = new LateCode(() => import(location.origin + '/hold-engine.js'));
    for (const when of ['connected', 'approached']) {
      customElements.define('shell-' + when, class extends FluxElement {
        engine = new LateEngine(this, { code, when, create: ({ name }) => ({ name, did: [] }) });
        render() {
          return html\`<p>\${this.engine.current?.name ?? 'Shell'}</p>\`;
        }
      });
    }`);

  async function show(markup) {
    await site.page.route('**/entry.js', (route) =>
      route.fulfill({ contentType: 'text/javascript', body: files.get('entry.js') }),
    );
    await site.show(markup);
  }
  const arrive = async () =>
    (await site.next()).reply("export const name = 'Engine';", 200, { 'content-type': 'text/javascript' });
  const ask = (action) => site.page.evaluate((name) => window.shell.engine.run(({ did }) => did.push(name)), action);
  const done = () => site.page.evaluate(() => window.shell.engine.current?.did);

  it('renders the shell at once, and again with the engine', async () => {
    await show('<shell-connected></shell-connected>');
    await site.page.getByText('Shell').waitFor();
    await arrive();
    await site.page.getByText('Engine').waitFor();
  });

  it('fetches nothing for a popup until the user nears it', async () => {
    await show('<shell-approached></shell-approached>');
    await site.page.waitForLoadState('networkidle');
    assert.deepEqual(site.held, []);
    await site.page.getByText('Shell').hover();
    await arrive();
    await site.page.getByText('Engine').waitFor();
  });

  it('does what was asked early, in order', async () => {
    await show('<shell-approached id="shell"></shell-approached>');
    await ask('open');
    await ask('next');
    await arrive();
    await eventually(done, ['open', 'next']);
  });

  it('drops what was asked before a failure, and tries again', async () => {
    await show('<shell-approached id="shell"></shell-approached>');
    await ask('open');
    (await site.next()).reply('', 503);
    await eventually(() => site.page.problems.length, 1);
    assert.match(site.page.problems.pop(), /^<shell-approached> could not load its code/);
    await ask('again');
    await arrive();
    await eventually(done, ['again']);
  });
});
