import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, ids, scrolls, useSite } from '../support/page.js';

describe('Turbo 8', () => {
  const site = useSite(`
    <meta name="turbo-prefetch" content="false"><meta name="turbo-refresh-method" content="morph">
    <script type="module" src="/node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js"></script>
    <script type="module" src="/dist/cdn/flux.js"></script><script type="module" src="/dist/cdn/turbo.js"></script>`);
  const marked = () => ids(site.page, '[data-loading]');
  const state = async () => [
    await marked(),
    await ids(site.page, '[disabled],[readonly]'),
    await site.page.isVisible('i'),
  ];
  const clear = [[], [], false];
  site.pages['/done'] = '<h1>Done</h1>';

  const form = (error = '') => `
    <form id="form" method="post" action="/hold">
      <flux-input id="name" name="name" label="Name" value="Ada" required ${error}></flux-input>
      <flux-input id="secret" type="password" label="Secret"></flux-input>
      <flux-checkbox id="on" name="on" label="On" checked></flux-checkbox>
      <flux-radio-group id="plan" name="plan" label="Plan">
        <flux-radio id="free" value="free" label="Free" checked></flux-radio><flux-radio id="pro" value="pro" label="Pro"></flux-radio>
      </flux-radio-group>
      <flux-button id="save" type="submit" name="do" value="save">Save</flux-button>
      <flux-button id="drop" type="submit" formaction="/hold/drop" data-turbo-confirm="Sure?">Drop</flux-button>
    </form><flux-button id="leave" href="/done">Leave</flux-button><i flux-loading>Saving</i>`;

  it('validates, posts with the submitter, locks, and shows the page that a 422 brings', async () => {
    await site.show(form());
    await site.page.getByLabel('Name').fill('');
    await site.page.click('#save');
    await site.page.keyboard.type('Bo\n');
    const request = await site.next();
    assert.equal(request.body, 'name=Bo&on=on&plan=free&do=save');
    assert.deepEqual(await state(), [['form', 'save'], ['name', 'secret', 'on', 'plan', 'free', 'pro', 'drop'], true]);
    request.reply(site.document(form('error="Taken"')), 422);
    await site.page.getByText('Taken').waitFor();
    await eventually(state, clear);
  });

  it('reads a submitter’s own action and confirmation', async () => {
    await site.show(form());
    site.page.once('dialog', (dialog) => dialog.dismiss());
    await site.page.click('#drop');
    assert.deepEqual(await state(), clear);
    site.page.once('dialog', (dialog) => dialog.accept());
    await site.page.click('#drop');
    assert.deepEqual([(await site.next()).path, await marked()], ['/hold/drop', ['form', 'drop']]);
  });

  it('is clear after a failure', async () => {
    await site.show(form());
    await site.page.route('**/hold', (route) => route.abort());
    await site.page.click('#save');
    await eventually(() => site.page.problems.splice(0), ['Failed to fetch']);
    await eventually(state, clear);
  });

  it('goes back to what was entered, but for passwords, with nothing stuck from a submit that was cut short', async () => {
    await site.show(form());
    await site.page.getByLabel('Name').fill('Grace');
    await site.page.getByLabel('Secret').fill('hush');
    await site.page.getByRole('checkbox').click();
    await site.page.getByRole('radio', { name: 'Pro' }).click();
    await site.page.click('#save');
    await site.next();
    await site.page.click('#leave');
    await site.page.waitForSelector('h1');
    await site.page.goBack();
    await site.page.waitForSelector('#form');
    const read = () => [String(new URLSearchParams(new FormData(document.forms[0]))), window.secret.value];
    await eventually(() => site.page.evaluate(read), ['name=Grace&plan=pro', '']);
    assert.deepEqual([await state(), await ids(site.page, '[data-flux-state]')], [clear, []]);
  });

  it("goes back to text that cannot be read, and to a phone's country", async () => {
    const { page } = site;
    await site.show(`<form id="form">
      <flux-date-picker name="day" label="Day" type="input" value="2026-01-05"></flux-date-picker>
      <flux-number-input name="count" label="Count" value="4"></flux-number-input>
      <flux-phone name="phone" label="Phone" country="US"></flux-phone>
      <flux-rating name="stars" label="Stars" value="1" autocomplete="off"></flux-rating>
    </form><a href="/done">Leave</a>`);
    const [day, count, phone] = ['day', 'count', 'phone'].map((name) => page.locator(`[name=${name}] input#control`));
    await page.getByRole('radio', { name: '4 of 5' }).click();
    await page.locator('flux-phone button').first().click();
    await page.getByRole('searchbox').fill('germany');
    await page.getByRole('option', { name: /Germany/ }).click();
    await day.fill('31/31/27');
    await count.fill('1-2');
    await phone.fill('030');
    await page.getByText('Leave').click();
    await page.waitForSelector('h1');
    await page.goBack();
    await eventually(() => Promise.all([day, count].map((each) => each.inputValue())), ['31/31/27', '1-2']);
    await phone.press('End');
    await phone.pressSequentially('12345678');
    const read = () => Object.fromEntries(new FormData(document.forms[0]));
    await eventually(() => page.evaluate(read), { day: '', count: '', phone: '+493012345678', stars: '4' });
  });

  const overlays = {
    modal: `<flux-modal aria-label="Leave"><flux-button slot="trigger">Open</flux-button><flux-link href="/done">Go</flux-link></flux-modal>`,
    menu: `<flux-dropdown><flux-button>Open</flux-button><flux-menu><flux-menu-item href="/done">Go</flux-menu-item></flux-menu></flux-dropdown>`,
  };
  for (const [overlay, markup] of Object.entries(overlays)) {
    it(`follows a link out of a ${overlay}, and comes back to a page that works`, async () => {
      const { page } = site;
      await site.show(markup);
      await page.evaluate(() => (window.sameDocument = true));
      for (let visit = 0; visit < 2; visit++) {
        await page.getByRole('button', { name: 'Open' }).click();
        await page.getByText('Go').click();
        await page.waitForSelector('html:not([aria-busy],[data-turbo-preview]) h1');
        assert.equal(await scrolls(page), true);
        await page.goBack();
        await page.getByRole('button', { name: 'Open' }).waitFor();
        assert.deepEqual([await scrolls(page), await page.getByText('Go').isVisible()], [true, false]);
      }
      assert.equal(await page.evaluate(() => window.sameDocument), true);
    });
  }

  const frames = `
    <h2>Page</h2><flux-button id="outside" href="/hold/b" data-turbo-frame="box">Outside</flux-button>
    <turbo-frame id="box">
      <flux-button id="inside" href="/hold/a"><b>Inside</b></flux-button>
      <flux-button id="delete" href="/hold/c" data-turbo-method="delete">Delete</flux-button>
      <flux-button id="top" href="/done" data-turbo-frame="_top">Top</flux-button>
    </turbo-frame>`;

  for (const [id, method] of Object.entries({ inside: 'GET', outside: 'GET', delete: 'DELETE' })) {
    it(`navigates only the frame from the #${id} link`, async () => {
      await site.show(frames);
      await site.page.click(`#${id}`);
      const request = await site.next();
      assert.deepEqual([request.method, request.headers['turbo-frame']], [method, 'box']);
      if (method === 'GET') assert.deepEqual(await marked(), [id]);
      request.reply('<turbo-frame id="box">New</turbo-frame>');
      await eventually(() => site.page.textContent('#box'), 'New');
      assert.deepEqual([await site.page.textContent('h2'), await marked()], ['Page', []]);
    });
  }

  it('takes data-turbo-method from a click on anything inside a link', async () => {
    await site.show('<flux-link href="/hold" data-turbo-method="delete"><span><b>Delete</b></span></flux-link>');
    await site.page.click('b');
    assert.equal((await site.next()).method, 'DELETE');
  });

  it('prefetches on hover what it would for a native link, and uses that for the click', async () => {
    await site.show(`<flux-button id="unsafe" href="/hold/unsafe" data-turbo-method="delete">Delete</flux-button>
      <p data-turbo-prefetch="false"><flux-button id="off" href="/hold/off">Off</flux-button></p><flux-button id="go" href="/hold/go">Go</flux-button>`);
    await site.page.evaluate(() => {
      document.querySelector('[name=turbo-prefetch]').remove();
      window.asked = [];
      addEventListener('turbo:before-prefetch', ({ target }) => window.asked.push(target.pathname));
    });
    for (const id of ['#unsafe', '#off', '#go']) await site.page.hover(id);
    const request = await site.next();
    assert.deepEqual(
      [await site.page.evaluate(() => window.asked), request.headers['x-sec-purpose']],
      [['/hold/go'], 'prefetch'],
    );
    request.reply(site.document('<h1>Next</h1>'));
    await site.page.click('#go');
    await site.page.waitForSelector('h1');
    await eventually(marked, []);
  });

  for (const [when, submit] of Object.entries({
    'at each key': 'this.requestSubmit()',
    'a moment after each key, by its button': 'setTimeout(() => this.lastElementChild.click())',
  })) {
    it(`loses no key in a search that is submitted ${when}`, async () => {
      await site.show(`<form action="/hold" data-turbo-frame="results" oninput="${submit}">
        <flux-input name="q" label="Query"></flux-input><flux-button type="submit">Search</flux-button></form><turbo-frame id="results"></turbo-frame>`);
      await site.page.getByRole('textbox').press('u');
      await site.next();
      await site.page.keyboard.type('mbrella');
      await eventually(() => {
        for (const { path, reply } of site.held.splice(0)) reply(`<turbo-frame id="results">${path}</turbo-frame>`);
        return site.page.textContent('#results');
      }, '/hold?q=umbrella');
    });
  }

  it('leaves a frame for _top', async () => {
    await site.show(frames);
    await site.page.click('#top');
    await eventually(() => site.page.locator('h1,h2').allTextContents(), ['Done']);
  });

  it('keeps text and focus through a morphing refresh, and shows what changed', async () => {
    await site.show(form());
    await site.page.getByLabel('Name').fill('Grace');
    site.pages['/'] = form().replace('>Save<', ' variant="primary">Keep<');
    await site.page.evaluate(() => window.Turbo.visit(location.href, { action: 'replace' }));
    await site.page.getByRole('button', { name: 'Keep' }).waitFor();
    await site.page.keyboard.type('!');
    assert.equal(await site.page.getByLabel('Name').inputValue(), 'Grace!');
    await eventually(state, clear);
  });
});
