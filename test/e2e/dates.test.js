/* The date and time families where a whole page is needed: zones, the clock, a phone, the network and Back. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { bundle, gzipped } from '../../bench/size.js';
import { changed, checkBindings, initial, markup } from '../support/date-bindings.js';
import { eventually, useSite } from '../support/page.js';

const flux =
  '<meta name="viewport" content="width=device-width"><script type="module" src="/dist/cdn/flux.js"></script>';
const posted = (page) => page.evaluate(() => [...new FormData(document.forms[0]).values()]);
const cell = (page, day) => page.locator(`td[data-date="${day}"]`);
const plain = (text) => text.replace(/\s+/g, ' ').trim();

describe('a day never shifts', () => {
  const site = useSite(flux);
  async function showIn(timezoneId, body, now) {
    const session = await site.page.context().newCDPSession(site.page);
    await session.send('Emulation.setTimezoneOverride', { timezoneId });
    if (now) await site.page.clock.setFixedTime(now);
    await site.show(`<form>${body}</form>`);
    return site.page;
  }

  // With each, a day on which its clocks changed, or that it left out.
  const zones = {
    'Pacific/Pago_Pago': '2026-01-01',
    'Pacific/Kiritimati': '1994-12-31',
    'Asia/Kolkata': '1945-10-15',
    'Australia/Lord_Howe': '2026-04-05',
    'America/Sao_Paulo': '2017-10-15',
  };
  const locales = ['en-US', 'en-GB', 'de', 'fr', 'ja', 'ar-EG', 'fa-IR', 'th-TH'];
  const anyDay = fc.integer({ min: -20_000, max: 30_000 }).map((at) => new Date(at * 864e5).toISOString().slice(0, 10));

  for (const [seed, [zone, oddDay]] of Object.entries(zones).entries()) {
    it(`in ${zone}, what is picked, shown, typed back and posted is one date`, async () => {
      const page = await showIn(
        zone,
        '<flux-calendar id="grid" name="a"></flux-calendar><flux-date-picker id="box" name="b" type="input"></flux-date-picker>',
      );
      await page.getByRole('combobox').fill('1/1/2000');
      await eventually(() => posted(page), ['', '2000-01-01']);
      await page.getByRole('grid').waitFor();
      const property = fc.asyncProperty(anyDay, fc.constantFrom(...locales), async (day, locale) => {
        const seen = await page.evaluate(
          async ([day, locale]) => {
            const { grid, box } = window;
            const input = box.shadowRoot.querySelector('input');
            input.blur();
            Object.assign(grid, { locale, value: day });
            await grid.updateComplete;
            grid.value = '';
            const picked = grid.shadowRoot.querySelector(`[data-date="${day}"]`);
            picked.click();
            await Object.assign(box, { locale, value: grid.value }).updateComplete;
            const text = input.value;
            await Object.assign(box, { value: '' }).updateComplete;
            input.focus();
            document.execCommand('insertText', false, text);
            const words = { weekday: 'long', year: 'numeric', month: 'long', day: 'numeric', timeZone: 'UTC' };
            const isNamed = picked.ariaLabel === new Date(day).toLocaleDateString(locale, words);
            return [isNamed, ...new FormData(document.forms[0]).values()];
          },
          [day, locale],
        );
        assert.deepEqual(seen, [true, day, day]);
      });
      await fc.assert(property, { seed, numRuns: 16, examples: [[oddDay, 'en-US']], includeErrorInReport: true });
    });
  }

  for (const [zone, now] of Object.entries({
    'Pacific/Pago_Pago': '2026-03-31T23:45-11:00',
    'Pacific/Kiritimati': '2026-03-31T00:15+14:00',
  })) {
    it(`today is the local day at night in ${zone}`, async () => {
      const page = await showIn(
        zone,
        `<flux-date-picker name="d" value="2026-03-09" with-today></flux-date-picker>
        <flux-relative-time datetime="2026-03-30"></flux-relative-time>`,
        now,
      );
      const box = page.getByRole('combobox');
      const agree = async (day) => {
        await box.click();
        const marked = await page.getByRole('gridcell', { selected: true }).getAttribute('data-date');
        const iso = `2026-03-${day}`;
        assert.deepEqual(
          [marked, plain(await box.textContent()), await posted(page)],
          [iso, `Mar ${+day}, 2026`, [iso]],
        );
      };
      await agree('09');
      await cell(page, '2026-03-01').click();
      await agree('01');
      await page.getByRole('button', { name: 'Today' }).click();
      await agree('31');
      assert.equal(await page.locator('time').textContent(), 'yesterday');
    });
  }

  it('gives each day around a midnight that São Paulo skipped', async () => {
    const page = await showIn(
      'America/Sao_Paulo',
      '<flux-calendar name="d" multiple open-to="2017-10-01"></flux-calendar>',
    );
    const days = ['2017-10-14', '2017-10-15', '2017-10-16'];
    for (const day of days) await cell(page, day).click();
    assert.deepEqual(await posted(page), days);
  });

  it('keeps a time that Amsterdam skipped, and lists once each that it repeated', async () => {
    const page = await showIn(
      'Europe/Amsterdam',
      '<flux-datetime-picker name="d" value="2023-03-26T01:00" time-format="24-hour"></flux-datetime-picker>',
    );
    await page.getByRole('combobox').click();
    await page.getByRole('option', { name: '02:30' }).click();
    assert.deepEqual(await posted(page), ['2023-03-26T02:30']);
    await page.evaluate(() => (document.forms[0].d.value = '2023-10-29T00:00'));
    await page.getByRole('combobox').click();
    await page.getByRole('option').first().waitFor();
    const times = await page.getByRole('option').allTextContents();
    assert.deepEqual([times.length, new Set(times).size, times.at(-1)], [48, 48, '23:30']);
  });

  it('counts each preset from the local day, at the end of a month', async () => {
    const page = await showIn(
      'Pacific/Pago_Pago',
      '<flux-date-picker id="c" mode="range" with-presets start-day="1"></flux-date-picker>',
      '2024-05-31T23:30-11:00',
    );
    const ranges = {
      thisWeek: '2024-05-27 2024-06-02',
      lastWeek: '2024-05-20 2024-05-26',
      thisMonth: '2024-05-01 2024-05-31',
      lastMonth: '2024-04-01 2024-04-30',
      nextQuarter: '2024-07-01 2024-09-30',
      lastYear: '2023-01-01 2023-12-31',
      yearToDate: '2024-01-01 2024-05-31',
      last30Days: '2024-05-02 2024-05-31',
      next14Days: '2024-05-31 2024-06-13',
      last3Months: '2024-03-01 2024-05-31',
    };
    const rangeOf = (presets) =>
      presets.map((preset) => {
        window.c.value = { preset };
        return `${window.c.value.start} ${window.c.value.end}`;
      });
    assert.deepEqual(await page.evaluate(rangeOf, Object.keys(ranges)), Object.values(ranges));
  });
});

describe('a picker on a phone', () => {
  const site = useSite(flux, {}, { viewport: { width: 320, height: 568 }, hasTouch: true, isMobile: true });

  it('shows the chosen times above the buttons, also in a month of six weeks', async () => {
    const { page } = site;
    await site.show(
      '<flux-datetime-picker mode="range" label="At" value="2026-08-03T09:00/2026-08-06T17:00"></flux-datetime-picker>',
    );
    await page.getByRole('combobox', { name: 'At' }).tap();
    await eventually(async () => {
      const time = await page.getByRole('option', { selected: true }).last().boundingBox();
      return time.y + time.height <= (await page.locator('[part=footer]').boundingBox()).y;
    });
  });
  const tap = (name) => site.page.getByRole('button', { name }).tap();

  it('is a sheet that fits, confirms a range of one day, and keeps it through a cancel', async () => {
    const { page } = site;
    await site.show(
      '<form><flux-date-picker name="d" mode="range" with-presets open-to="2026-03-01"></flux-date-picker></form>',
    );
    await page.getByRole('combobox').tap();
    await cell(page, '2026-03-09').tap();
    const { x, y, width, height } = await page.locator('.surface').boundingBox();
    assert.deepEqual([x, width, y >= 0, Math.round(y + height), await posted(page)], [0, 320, true, 568, ['', '']]);
    await tap('Apply');
    assert.deepEqual(await posted(page), ['2026-03-09', '2026-03-09']);
    await page.getByRole('combobox').tap();
    await cell(page, '2026-03-16').tap();
    await cell(page, '2026-03-18').tap();
    await tap('Cancel');
    assert.deepEqual(await posted(page), ['2026-03-09', '2026-03-09']);
  });

  it('closes alone in a modal, which still responds', async () => {
    const { page } = site;
    await site.show(`<flux-modal-trigger name="m"><flux-button>Edit</flux-button></flux-modal-trigger>
      <flux-modal name="m" aria-label="Order"><flux-datetime-picker label="Due"></flux-datetime-picker>
        <flux-modal-close><flux-button>Done</flux-button></flux-modal-close></flux-modal>`);
    await tap('Edit');
    await page.getByRole('combobox').tap();
    await tap('Cancel');
    await page.getByRole('dialog', { name: 'Due' }).waitFor({ state: 'hidden' });
    await tap('Done');
    await page.getByRole('dialog').waitFor({ state: 'hidden' });
  });
});

describe('the late code of a picker', () => {
  const site = useSite(flux);
  const pickers = `<form>
    <flux-date-picker name="stay" label="Stay" mode="range" value="2026-03-02/2026-03-06" max="2026-03-05"></flux-date-picker>
    <flux-time-picker name="at" value="09:00"></flux-time-picker>
    <flux-date-picker name="day" label="Day" type="input"></flux-date-picker></form>`;

  it('is not fetched until the user nears one, and nothing waits for it but the panel', async () => {
    const { page } = site;
    const held = [];
    await page.route(/cdn\/(engine|readers)/, (route) => held.push(route));
    await site.show(pickers);
    await page.waitForLoadState('networkidle');
    assert.deepEqual([held.length, await posted(page)], [0, ['2026-03-02', '2026-03-06', '09:00', '']]);
    assert.ok(await page.evaluate(() => document.forms[0].stay.validity.rangeOverflow));
    await page.getByRole('combobox', { name: 'Day' }).fill('9 march 26');
    await page.getByRole('combobox', { name: 'Stay' }).click();
    await eventually(() => held.length > 1);
    await page.unroute(/cdn\/(engine|readers)/);
    await Promise.allSettled(held.map((route) => route.continue()));
    await page.getByRole('dialog', { name: 'Stay' }).waitFor();
    await eventually(async () => (await posted(page)).at(-1), '2026-03-09');
  });

  it('opens no panel for a click from which the user has gone on', async () => {
    const { page } = site;
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route(/cdn\/engine/, (route) => released.then(() => route.continue()));
    await site.show('<flux-date-picker label="Day"></flux-date-picker><input aria-label="Note">');
    await page.getByRole('combobox', { name: 'Day' }).click();
    await page.getByRole('textbox', { name: 'Note' }).click();
    release();
    await page.locator('#panel').waitFor({ state: 'attached' });
    await page.keyboard.type('Hi');
    assert.deepEqual([await page.getByRole('dialog').count(), await page.getByLabel('Note').inputValue()], [0, 'Hi']);
  });

  it('is at most 20 kB gzipped', async (test) => {
    const { files, upFront } = await bundle("import 'flux-elements/date-picker';");
    // Languages, icons and the placing code are every popup's.
    const late = [...files].filter(([name]) => !upFront.has(name) && /^(engine|readers|calendar-system)/.test(name));
    const size = late.reduce((sum, [, code]) => sum + gzipped(code), 0);
    test.diagnostic(`${size} bytes in ${late.map(([name]) => name)}`);
    assert.ok(size > 5000 && size <= 20_000, `${size} bytes`);
  });

  it('is not needed to bring edits back after Back', async () => {
    const { page } = site;
    site.pages['/next'] = 'Next';
    await site.show(pickers);
    await page.getByRole('combobox', { name: 'Stay' }).click();
    await cell(page, '2026-03-03').click();
    await cell(page, '2026-03-04').click();
    await page.getByRole('combobox', { name: 'Day' }).fill('2/30/26');
    await page.getByRole('combobox', { name: 'Day' }).blur();
    await page.goto(`${site.url}/next`);
    await page.goBack();
    await eventually(() => posted(page), ['2026-03-03', '2026-03-04', '09:00', '']);
    assert.equal(await page.getByRole('combobox', { name: 'Day' }).inputValue(), '2/30/26');
  });
});

describe('relative times', () => {
  const site = useSite(flux);

  it('share one timer, which rests while the page is hidden', async () => {
    const { page } = site;
    await page.clock.install({ time: '2026-03-09T12:00:00Z' });
    await site.show('');
    await page.evaluate(() => {
      const { setTimeout: set, clearTimeout: clear } = window;
      window.timers = new Set();
      window.setTimeout = (run, delay) => {
        const id = set(() => window.timers.delete(id) && run(), delay);
        window.timers.add(id);
        return id;
      };
      window.clearTimeout = (id) => window.timers.delete(id) && clear(id);
      document.body.innerHTML = '<flux-relative-time datetime="2026-03-09T09:00:00Z"></flux-relative-time>'.repeat(
        1000,
      );
    });
    const state = () =>
      page.evaluate(() => [window.timers.size, document.body.lastChild?.shadowRoot.querySelector('time').textContent]);
    const setHidden = (value) =>
      page.evaluate((value) => {
        Object.defineProperty(document, 'hidden', { value, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      }, value);
    await eventually(state, [1, '3 hours ago']);
    await setHidden(true);
    await page.clock.fastForward('02:00:00');
    assert.deepEqual(await state(), [0, '3 hours ago']);
    await setHidden(false);
    await eventually(state, [1, '5 hours ago']);
    await page.evaluate(() => document.body.replaceChildren());
    await eventually(state, [0, undefined]);
  });
});

describe('dates in Alpine', () => {
  const site = useSite(`${flux}<script defer src="/node_modules/alpinejs/dist/cdn.js"></script>`);

  it('bind both ways with x-model', async () => {
    await site.show(`<form x-data='{ values: ${JSON.stringify(initial)} }'>
      ${markup((id) => `x-model="values.${id}"`)}<output id="values" x-text="JSON.stringify(values)"></output>
      <flux-button id="change" x-on:click='values = ${JSON.stringify(changed)}'>Change</flux-button></form>`);
    await checkBindings(site.page);
  });
});

for (const version of [2, 4]) {
  describe(`dates in htmx ${version}`, () => {
    const site = useSite(`<script src="/node_modules/htmx${version}/dist/htmx.js"></script>
      ${flux}<script type="module" src="/dist/cdn/htmx.js"></script>`);
    const range = (more) =>
      `<flux-date-picker name="stay" label="Stay" mode="range" value="2026-03-02/2026-03-06" ${more}></flux-date-picker>`;
    async function sent() {
      await site.page.getByRole('combobox', { name: 'Stay' }).click();
      await cell(site.page, '2026-03-10').click();
      await cell(site.page, '2026-03-12').click();
      const { body, reply } = await site.next();
      reply('', 204);
      return decodeURIComponent(body);
    }

    it('are sent with their form', async () => {
      await site.show(`<form hx-post="/hold" hx-trigger="change">${range('')}
        <flux-time-picker name="at" multiple value="09:00,11:30"></flux-time-picker></form>`);
      assert.equal(await sent(), 'stay[start]=2026-03-10&stay[end]=2026-03-12&at=09:00&at=11:30');
    });

    it('are sent by themselves', async () => {
      await site.show(range('hx-post="/hold" hx-trigger="change"'));
      assert.equal(await sent(), 'stay[start]=2026-03-10&stay[end]=2026-03-12');
    });
  });
}
