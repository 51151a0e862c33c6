/* The chart, the board and the carousel where a whole page is needed: zones, touch, the clock and paper. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { bundle, gzipped, upFrontSize } from '../../bench/size.js';
import * as charts from '../../stories/chart.stories.js';
import { eventually, useSite } from '../support/page.js';

const flux =
  '<meta name="viewport" content="width=device-width"><script type="module" src="/dist/cdn/flux.js"></script>';

describe('a chart', () => {
  const site = useSite(flux, {}, { timezoneId: 'Pacific/Pago_Pago' });

  for (const time of ['', 'T00:00:00.000000Z']) {
    it(`west of UTC has each month once, under its own point and in its tooltip, from 2026-01-01${time}`, async () => {
      const { page } = site;
      const value = [1, 2, 3, 4].map((month) => ({ date: `2026-0${month}-01${time}`, sold: month }));
      await site.show(`<flux-chart value='${JSON.stringify(value)}'><flux-chart-svg><flux-chart-point field="sold"></flux-chart-point>
        <flux-chart-axis field="date" format='{"month": "short"}'><flux-chart-axis-tick></flux-chart-axis-tick></flux-chart-axis>
        </flux-chart-svg><flux-chart-tooltip field="date" format='{"month": "short"}'></flux-chart-tooltip></flux-chart>`);
      const labels = page.locator('text');
      await eventually(() => labels.allTextContents(), ['Jan', 'Feb', 'Mar', 'Apr']);
      const dots = (await page.locator('path').getAttribute('d')).match(/(?<=M)[\d.]+/g);
      for (const [at, label] of (await labels.all()).entries()) {
        assert.ok(Math.abs((await label.getAttribute('x')) - dots[at]) < 1);
        await label.hover({ force: true });
        const said = () => page.locator('flux-chart-tooltip').evaluate(({ shadowRoot }) => shadowRoot.textContent);
        await eventually(said, await label.textContent());
      }
    });
  }

  it('with a line adds less code than uPlot to a page that has any other family', async (test) => {
    const { files } = await bundle("import 'flux-elements/chart';");
    const needed = new Set([...files.keys()].filter((name) => /^(entry|engine)/.test(name)));
    for (const name of needed) for (const [, path] of files.get(name).matchAll(/from"\.\/(.+?)"/g)) needed.add(path);
    const size = [...needed].reduce((sum, name) => sum + gzipped(files.get(name)), 0);
    const added = size - (await upFrontSize("import 'flux-elements/separator';"));
    test.diagnostic(`${size} bytes in all, and ${added} beyond Lit and the base`);
    assert.ok(added > 10_000 && added < 23_000, `${added} bytes`);
  });
});

describe('a finger', () => {
  const site = useSite(flux, {}, { viewport: { width: 390, height: 600 }, hasTouch: true, isMobile: true });

  /** Puts a finger down, waits for `held`, slides it and lifts it. */
  async function slide([x, y], [toX, toY], held) {
    const session = await site.page.context().newCDPSession(site.page);
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x, y });
    await held?.();
    for (let step = 1; step <= 4; step++)
      await touch('touchMove', { x: x + ((toX - x) * step) / 4, y: y + ((toY - y) * step) / 4 });
    await touch('touchEnd');
  }

  it('moves the cursor of a chart, which stays when it lifts', async () => {
    await site.show(charts.Playground.markup);
    await site.page.locator('flux-chart-line path').waitFor();
    await slide([370, 100], [50, 100]);
    await eventually(() => site.page.getByRole('slider').getAttribute('aria-valuetext'), 'Mar 2, 2026, Visitors 267');
    await site.page.locator('flux-chart-tooltip').getByText('267').waitFor();
  });

  it('taps a card, carries it after a long touch, and otherwise scrolls the board', async () => {
    const { page } = site;
    const column = (name, cards = '') =>
      `<flux-kanban-column style="width: 150px; height: 300px"><flux-kanban-column-cards id="${name}">${cards}</flux-kanban-column-cards></flux-kanban-column>`;
    await site.show(`<flux-kanban id="board" sortable>
      ${column('one', '<flux-kanban-card id="card" as="button" heading="Card" onclick="window.taps = (window.taps ?? 0) + 1"></flux-kanban-card>')}
      ${column('two')}${column('three')}${column('four')}</flux-kanban>`);
    await page.getByRole('status').waitFor({ state: 'attached' });
    const state = () => page.evaluate(() => [window.taps, window.card.parentElement.id, window.board.scrollLeft > 0]);
    await page.getByRole('button').tap();
    await eventually(state, [1, 'one', false]);
    await slide([80, 35], [250, 35], () => page.locator('flux-kanban-card:state(lifted)').waitFor());
    await eventually(state, [1, 'two', false]);
    // With the clock stopped, a slow machine cannot turn the swipe into a long touch.
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(600_000);
    await slide([280, 35], [60, 35]);
    await eventually(state, [1, 'two', true]);
  });
});

describe('autoplay', () => {
  const site = useSite(flux);
  async function show() {
    await site.page.clock.install({ time: 0 });
    await site.page.clock.pauseAt(600_000);
    await site.show(`<input><flux-carousel autoplay autoplay:interval="1000" scroll="instant" indicators style="margin-top: 50px">
      ${'<flux-carousel-slide style="height: 100px"><a href="#">Link</a></flux-carousel-slide>'.repeat(3)}</flux-carousel>`);
    await site.page.getByRole('button', { name: 'Slide 3 of 3' }).waitFor();
  }
  /** The slide that shows when an interval has gone by. */
  async function later() {
    await site.page.clock.runFor(1000);
    return site.page.locator('#track').evaluate(({ scrollLeft, clientWidth }) => Math.round(scrollLeft / clientWidth));
  }
  const away = () => site.page.mouse.move(0, 0);

  it('waits for both the pointer and the focus to leave, and then goes round', async () => {
    await show();
    assert.equal(await later(), 1);
    await site.page.mouse.move(400, 120);
    await site.page.locator('#track').focus();
    await away();
    assert.equal(await later(), 1);
    await site.page.mouse.move(400, 120);
    await site.page.focus('input');
    assert.equal(await later(), 1);
    await away();
    assert.deepEqual([await later(), await later()], [2, 0]);
  });

  it('is off under reduced motion until Play is pressed, and stays off after Pause', async () => {
    await site.page.emulateMedia({ reducedMotion: 'reduce' });
    await show();
    assert.equal(await later(), 0);
    await site.page.getByRole('button', { name: 'Play slides' }).press('Enter');
    assert.equal(await later(), 1);
    await site.page.getByRole('button', { name: 'Pause slides' }).press('Enter');
    await site.page.focus('input');
    assert.equal(await later(), 1);
  });
});
