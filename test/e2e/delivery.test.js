/* The ways in which the scripts reach a page. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { packageJson, read } from '../../scripts/build/files.js';
import { openEachOverlay, stories } from '../support/all-stories.js';
import { eventually, useSite } from '../support/page.js';

const script = (name) => `<script type="module" src="/dist/cdn/${name}"></script>`;
const defined = (page, ...tags) => page.evaluate((all) => all.filter((tag) => customElements.get(tag)), tags);

describe('autoload.js', () => {
  const site = useSite(script('autoload.js'));

  it('loads the families on the page, and another when its tag appears', async () => {
    await site.show('<form action="/hold"><flux-input name="q" label="Query"></flux-input></form>');
    await site.page.getByRole('textbox', { name: 'Query' }).fill('late');
    assert.deepEqual(await defined(site.page, 'flux-input', 'flux-button', 'flux-table'), ['flux-input']);

    await site.page.evaluate(() =>
      document.forms[0].insertAdjacentHTML('beforeend', '<p><flux-button type="submit">Go</flux-button>'),
    );
    await site.page.getByRole('button', { name: 'Go' }).click({ noWaitAfter: true });
    assert.equal((await site.next()).path, '/hold?q=late');
  });

  it('shows a modal and a toast that are asked for before their tags have come', async () => {
    await site.show('');
    await site.page.evaluate(() => {
      document.body.innerHTML = '<flux-modal name="hello"><h2>Hello</h2></flux-modal>';
      window.Flux.modal('hello').show();
      window.Flux.toast('Saved', { duration: 0 });
    });
    await site.page.getByRole('dialog', { name: 'Hello' }).waitFor();
    await site.page.getByText('Saved').first().waitFor();
  });

  it('watches a shadow root when it is told of one', async () => {
    await site.show('<div></div>');
    await site.page.evaluate(async () => {
      const root = document.querySelector('div').attachShadow({ mode: 'open' });
      root.innerHTML = '<flux-badge>New</flux-badge>';
      await (await import('/dist/cdn/autoload.js')).discover(root);
    });
    assert.deepEqual(await defined(site.page, 'flux-badge'), ['flux-badge']);
  });

  it('lays every story out as the one script does, in whatever order the families come', async () => {
    const markup = stories.map((story) => story.markup).join('');
    const boxes = () =>
      site.page.evaluate(() =>
        [...document.body.querySelectorAll('*')].map((each) => {
          const { width, height } = each.getBoundingClientRect();
          return each.closest('.spin, [name=loading]')
            ? ''
            : `${each.localName} ${Math.round(width)}x${Math.round(height)}`;
        }),
      );
    await site.page.route(
      '**/autoload.js',
      (route) => route.fulfill({ contentType: 'text/javascript', body: "import './flux.js';" }),
      { times: 1 },
    );
    await site.show(markup);
    await site.page.waitForLoadState('networkidle');
    const expected = await boxes();
    await site.show(markup);
    await eventually(boxes, expected);
  });
});

for (const name of ['flux.js', 'autoload.js']) {
  describe(`${name}, on a page with tags that are not ours`, () => {
    const site = useSite(script(name));

    it('names a misspelled tag once, also one that comes later', async () => {
      await site.show('<flux-dropdwn></flux-dropdwn>'.repeat(2) + '<flux-badge></flux-badge><my-own></my-own>');
      await eventually(() => site.page.problems.length, 1);
      await site.page.evaluate(() => document.body.append(document.createElement('flux-buton')));
      await eventually(() => site.page.problems.length, 2);
      assert.deepEqual(site.page.problems.splice(0), [
        '<flux-dropdwn> is not a tag of flux-elements. Did you mean <flux-dropdown>?',
        '<flux-buton> is not a tag of flux-elements. Did you mean <flux-button>?',
      ]);
    });

    it('says how to write each tag of a Blade view, once', async () => {
      await site.show('<flux:button.group></flux:button.group>'.repeat(2) + '<flux:icon.bell></flux:icon.bell>');
      await eventually(() => site.page.problems.length, 2);
      assert.deepEqual(site.page.problems.splice(0), [
        "<flux:button.group> is Blade's spelling. Write <flux-button-group>.",
        '<flux:icon.bell> is Blade\'s spelling. Write <flux-icon name="bell">.',
      ]);
    });
  });
}

describe('two copies', () => {
  const site = useSite(script('flux.js') + script('flux.js?again'));

  it('of one version work together in silence', async () => {
    await site.show('<flux-modal name="hello"><h2>Hello</h2></flux-modal>');
    await site.page.evaluate(async () => (await import('/dist/cdn/flux.js?again')).modal('hello').show());
    await site.page.getByRole('dialog', { name: 'Hello' }).waitFor();
  });

  it('of different versions give one warning, and the first wins', async () => {
    const body = read('dist/cdn/flux.js').replaceAll(`\`${packageJson.version}\``, '`99.0.0`');
    await site.page.route('**/flux.js?again', (route) => route.fulfill({ contentType: 'text/javascript', body }));
    await site.show('<flux-button>Save</flux-button>');
    assert.equal(await site.page.evaluate(() => customElements.get('flux-button').version), packageJson.version);
    assert.deepEqual(site.page.problems.splice(0), [
      `flux-elements 99.0.0 found its tags defined by ${packageJson.version}. Load one copy.`,
    ]);
  });
});

describe('a policy of same-origin scripts and styles', () => {
  const site = useSite(script('flux.js'), { 'content-security-policy': "default-src 'self'; img-src 'self' data:" });

  it('is not broken by any story or overlay, and no other host is asked', async () => {
    const { page } = site;
    const refused = [];
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && refused.push(message.text()));
    // The stories' own layout and handlers are in attributes, which the policy forbids.
    await site.show(
      stories.map(({ markup }) => markup.replace(/\s(style|on\w+)="[^"]*"|<style>[^]*?<\/style>/g, '')).join(''),
    );
    assert.ok((await page.evaluate(openEachOverlay)) >= 4);
    await page.waitForLoadState('networkidle');
    assert.deepEqual(refused, []);
    assert.equal(
      await page
        .locator('flux-button[variant=primary]')
        .first()
        .evaluate((each) => getComputedStyle(each).paddingLeft),
      '16px',
    );
  });
});

describe('when the files that load on need are slow', () => {
  const site = useSite(script('autoload.js'));

  /** Shows the markup, and does `action` while the file that `code` is in is held back. */
  async function before(code, markup, action) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    let held = false;
    await site.page.route(/dist\/cdn\/[^/]+$/, async (route) => {
      if (read(new URL(route.request().url()).pathname.slice(1)).includes(code)) {
        held = true;
        await released;
      }
      await route.continue();
    });
    await site.show(markup);
    await site.page.waitForFunction(() => !document.querySelector(':not(:defined)'));
    await eventually(() => held);
    await action();
    release();
  }

  const tooltip = (attributes) => `<flux-tooltip content="Hint" ${attributes}><button>Help</button></flux-tooltip>`;
  const help = () => site.page.getByRole('button', { name: 'Help' });
  const tooltips = {
    'a hover': [tooltip(''), () => help().hover()],
    'the focus': [tooltip(''), () => site.page.keyboard.press('Tab')],
    'a click': [tooltip('toggleable'), () => help().click()],
  };

  for (const [cause, [markup, action]] of Object.entries(tooltips)) {
    it(`${cause} that came first still shows a tooltip`, async () => {
      await before('#tooltip{', markup, action);
      await site.page.getByRole('tooltip', { name: 'Hint' }).waitFor();
    });
  }

  it('a shortcut that was pressed first still opens its modal', async () => {
    const markup = `<flux-modal-trigger name="m" shortcut="cmd.e"></flux-modal-trigger>
      <flux-modal name="m"><h2>Edit</h2></flux-modal>`;
    await before('slash:', markup, () => site.page.keyboard.press('Control+e'));
    await site.page.getByRole('dialog', { name: 'Edit' }).waitFor();
  });
});

describe('when the files that load on need are missing', () => {
  const site = useSite(script('flux.js'));

  it('a menu can still be used, and an icon gives a warning', async () => {
    await site.page.route(/place-|icons\//, (route) => route.abort());
    await site.show(`<flux-dropdown><flux-button icon="bell">More</flux-button>
      <flux-menu><flux-menu-item href="#chosen">Rename</flux-menu-item></flux-menu></flux-dropdown>`);
    await site.page.getByRole('button', { name: 'More' }).click();
    await site.page.getByRole('menuitem', { name: 'Rename' }).click();
    await site.page.waitForURL(/#chosen/);
    assert.match(site.page.problems.splice(0).join(), /^<flux-button> could not load the icon "bell"/);
  });
});
