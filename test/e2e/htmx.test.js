import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, ids, useSite } from '../support/page.js';

for (const version of [2, 4]) {
  describe(`htmx ${version}`, () => {
    const site = useSite(`
      <script src="/node_modules/htmx${version}/dist/htmx.js"></script>
      <script type="module" src="/dist/cdn/flux.js"></script><script type="module" src="/dist/cdn/htmx.js"></script>`);
    const marked = () => ids(site.page, '[data-loading]');
    const locked = () => ids(site.page, '[disabled],[readonly]');
    const inherited = version === 4 ? ':inherited' : '';

    async function sent() {
      const { method, path, body, reply } = await site.next();
      reply('', 204);
      await eventually(marked, []);
      return `${method} ${path} ${body}`.trim();
    }

    const controls = `
      <flux-input id="name" name="name" label="Name" value="Ada" required></flux-input>
      <flux-checkbox id="on" name="on" label="On" checked></flux-checkbox><flux-switch id="off" name="off" label="Off"></flux-switch>
      <flux-checkbox-group id="days" name="days" label="Days">
        <flux-checkbox value="mon" label="Mon" checked></flux-checkbox><flux-checkbox value="tue" label="Tue" checked></flux-checkbox>
      </flux-checkbox-group>
      <flux-radio-group id="plan" name="plan" label="Plan"><flux-radio value="pro" label="Pro"></flux-radio></flux-radio-group>`;
    const values = 'name=Ada&on=on&days=mon&days=tue';
    const form = `
      <form id="form" hx-post="/hold" hx-target="#out">${controls}
        <flux-button id="save" type="submit" name="do" value="save">Save</flux-button>
        <flux-button id="draft" type="submit" name="do" value="draft" formaction="/hold/draft" formnovalidate>Draft</flux-button>
        <flux-button id="own" type="submit" name="do" value="own" hx-put="/hold/own" hx-swap="none">Own</flux-button>
      </form><p id="out"></p><i flux-loading>Saving</i>`;

    it('posts a form with its submitter, locked and marked until the reply', async () => {
      await site.show(form);
      await site.page.click('#save');
      const request = await site.next();
      assert.equal(request.body, `${values}&do=save`);
      assert.deepEqual([await marked(), await site.page.isVisible('i')], [['form', 'save'], true]);
      assert.ok((await locked()).join().startsWith('name,on,off,days'));
      request.reply('Saved');
      await eventually(() => site.page.textContent('#out'), 'Saved');
      await eventually(
        async () => [await marked(), await locked(), await ids(site.page, ':focus')],
        [[], [], ['save']],
      );
    });

    it('validates first, unless the submitter says not to, and takes its action', async () => {
      await site.show(form);
      await site.page.getByRole('textbox').fill('');
      await site.page.click('#save');
      assert.deepEqual(await ids(site.page, ':focus'), ['name']);
      await site.page.click('#draft');
      const { path, body } = await site.next();
      // In htmx 4 a form's own `hx-post` comes before any `formaction`.
      assert.deepEqual([path, body.endsWith('do=draft')], [version === 2 ? '/hold/draft' : '/hold', true]);
    });

    if (version === 2) {
      it('takes the submitter’s method', async () => {
        await site.show(form.replace('value="save"', 'value="save" formmethod="get"'));
        await site.page.click('#save');
        assert.equal(await sent(), `GET /hold?${values}&do=save`);
      });
    }

    it('sends one request for a submit button that has its own', async () => {
      await site.show(form);
      await site.page.click('#own');
      assert.equal(await sent(), `PUT /hold/own ${values}&do=own`);
      assert.equal(site.held.length, 0);
    });

    const endings = {
      'a 500 reply': (request) => request.reply('', 500),
      'a dropped connection': (request) => request.drop(),
      'an abort': () => site.page.evaluate(() => window.htmx.trigger('#form', 'htmx:abort')),
      'the removal of the form': async (request) => {
        await site.page.evaluate(() => document.querySelector('form').remove());
        request.reply('');
      },
    };
    for (const [ending, end] of Object.entries(endings)) {
      it(`is clear after ${ending}`, async () => {
        await site.show(form);
        await site.page.click('#save');
        await end(await site.next());
        await eventually(async () => {
          // The browser tries a dropped request again.
          site.held.splice(0).forEach((request) => request.drop());
          return [await marked(), await locked(), await site.page.isVisible('i')];
        }, [[], [], false]);
      });
    }

    it('lets a lone control ask on change, with what a native one would send', async () => {
      await site.show(`
        <flux-input name="q" label="Query" hx-get="/hold" hx-swap="none"></flux-input>
        <flux-checkbox name="on" label="On" checked hx-post="/hold" hx-swap="none"></flux-checkbox>
        <flux-select name="tags" label="Tags" variant="listbox" multiple hx-get="/hold" hx-swap="none">
          <flux-select-option value="a" selected>Alpha</flux-select-option><flux-select-option value="b">Beta</flux-select-option>
        </flux-select>`);
      await site.page.getByRole('textbox').click();
      await site.page.keyboard.type('hi');
      await site.page.keyboard.press('Tab');
      assert.equal(await sent(), 'GET /hold?q=hi');
      await site.page.keyboard.press(' ');
      assert.equal(await sent(), 'POST /hold');
      await site.page.keyboard.press(' ');
      assert.equal(await sent(), 'POST /hold on=on');
      await site.page.getByRole('combobox').click();
      await site.page.getByRole('option', { name: 'Beta' }).click();
      assert.equal(await sent(), 'GET /hold?tags=a&tags=b');
    });

    it('includes our controls from a plain container, and a button’s own value', async () => {
      await site.show(`
        <div id="filters">${controls}</div>
        <flux-button name="page" value="2" hx-get="/hold" hx-include="#filters" hx-swap="none">More</flux-button>`);
      await site.page.getByRole('radio').click();
      await site.page.click('flux-button');
      assert.deepEqual(
        (await sent()).split(/[?&]/).sort(),
        ['GET /hold', 'page=2', 'plan=pro', ...values.split('&')].sort(),
      );
    });

    const city = '<flux-input name="city" value="Rome"></flux-input>';
    const inclusions = {
      'only controls': [
        `<div id="p">${city}<flux-error name="city"></flux-error><flux-switch name="news"></flux-switch><flux-icon name="star"></flux-icon>
          <flux-modal name="ask"></flux-modal><flux-button name="act" value="wipe">Wipe</flux-button></div>`,
        'city=Rome',
      ],
      'native controls in a container of ours': [
        `<flux-fieldset id="p"><input name="zip" value="00184">${city}</flux-fieldset>`,
        'zip=00184&city=Rome',
      ],
      'all that share a name, in order': [
        '<div id="p"><input type="hidden" name="vip" value="no"><flux-switch name="vip" value="yes" checked></flux-switch></div>',
        'vip=no&vip=yes',
      ],
    };
    for (const [what, [markup, body]] of Object.entries(inclusions)) {
      it(`includes ${what}`, async () => {
        await site.show(`${markup}<button id="ask" hx-post="/hold" data-hx-include="#p" hx-swap="none">Ask</button>`);
        await site.page.click('#ask');
        assert.equal(await sent(), `POST /hold ${body}`);
      });
    }

    it('lets hx-vals win over the submitter', async () => {
      await site.show(
        `<form hx-post="/hold" hx-vals='{"mode":"quick"}'><flux-button type="submit" name="mode" value="full">Go</flux-button></form>`,
      );
      await site.page.click('flux-button');
      assert.equal(await sent(), 'POST /hold mode=quick');
    });

    it('stays locked while a redirect loads, and is free as the page leaves', async () => {
      await site.show(form);
      // Nothing outside the page can reach it while the next one loads.
      await site.page.evaluate(() => {
        const note = (when) =>
          (sessionStorage[when] = document.querySelectorAll('[data-loading],#name[readonly]').length);
        for (const type of ['htmx:afterRequest', 'htmx:finally:request']) {
          addEventListener(type, () =>
            setTimeout(() => {
              note('loading');
              window.save.click();
              addEventListener('pagehide', () => note('left'));
              void fetch('/hold/noted');
            }),
          );
        }
      });
      await site.page.click('#save');
      (await site.next()).reply('', 200, { 'hx-redirect': '/hold/slow' });
      const requests = [await site.next(), await site.next()];
      assert.deepEqual(requests.map(({ path }) => path).sort(), ['/hold/noted', '/hold/slow']);
      for (const request of requests) request.reply('<h1>Next</h1>');
      await site.page.waitForSelector('h1');
      assert.deepEqual(
        [await site.page.evaluate(() => [sessionStorage.loading, sessionStorage.left]), site.held],
        [['3', '0'], []],
      );
    });

    it('loses no key in a form that a script submits as the user types', async () => {
      await site.show(
        `<form hx-post="/hold" hx-swap="none" oninput="this.requestSubmit()"><flux-input name="q" label="Query"></flux-input></form>`,
      );
      await site.page.getByRole('textbox').press('u');
      await site.next();
      await site.page.keyboard.type('mbrella');
      assert.equal(await site.page.getByRole('textbox').inputValue(), 'umbrella');
    });

    it('uploads from a lone file input', async () => {
      await site.show(
        `<flux-input type="file" name="f" label="File" hx-post="/hold" hx-encoding="multipart/form-data"></flux-input>`,
      );
      await site.page.setInputFiles('input', { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('Inside') });
      const { body } = await site.next();
      assert.deepEqual(body.match(/name="f".*|Inside/g), ['name="f"; filename="a.txt"', 'Inside']);
    });

    it('boosts a link, and goes back to a page with nothing stuck', async () => {
      await site.show(
        `<div hx-boost${inherited}="true"><flux-button id="go" href="/hold/next">Next</flux-button></div>`,
      );
      await site.page.evaluate(() => (window.sameDocument = true));
      await site.page.click('#go');
      const request = await site.next();
      assert.deepEqual([request.headers['hx-boosted'], await marked()], ['true', ['go']]);
      request.reply(site.document('<h1>Next page</h1>'));
      await site.page.waitForSelector('h1');
      assert.match(site.page.url(), /next$/);
      await site.page.goBack();
      await site.page.waitForSelector('#go');
      assert.deepEqual([await marked(), await site.page.evaluate(() => window.sameDocument)], [[], true]);
    });

    it('closes a modal and shows a toast when the reply says so', async () => {
      await site.show(`
        <flux-modal name="edit" aria-label="Edit" show>
          <flux-button hx-post="/hold" hx-swap="none">Save</flux-button>
        </flux-modal>`);
      await site.page.click('flux-button');
      const events = { 'modal-close': { name: 'edit' }, 'toast-show': { text: 'Saved' } };
      (await site.next()).reply('', 200, { 'hx-trigger': JSON.stringify(events) });
      await site.page.getByText('Saved').first().waitFor();
      assert.equal(await site.page.getByRole('dialog').count(), 0);
    });

    it('keeps a link with a request of its own on the page', async () => {
      await site.show(`<flux-button href="/hold/page" hx-get="/hold/part" hx-swap="none">More</flux-button>`);
      await site.page.click('flux-button');
      assert.deepEqual([await sent(), site.held.length], ['GET /hold/part', 0]);
    });
  });
}

describe('htmx 2, with no adapter', () => {
  const site = useSite(
    `<script src="/node_modules/htmx2/dist/htmx.js"></script><script type="module" src="/dist/cdn/flux.js"></script>`,
  );

  it('sends the submitter', async () => {
    await site.show(
      '<form hx-post="/hold"><flux-button type="submit" name="mode" value="full">Go</flux-button></form>',
    );
    await site.page.click('flux-button');
    assert.equal((await site.next()).body, 'mode=full');
  });
});
