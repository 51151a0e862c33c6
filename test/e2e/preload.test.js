/* The example pages before their script has come. */
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { startExamples } from '../../examples/serve.js';
import { stories } from '../support/all-stories.js';
import { usePage, useSite } from '../support/page.js';

const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

describe('preload.css on the examples', () => {
  const context = usePage();
  let server;
  before(async () => (server = await startExamples()));
  after(() => server.close());

  /** Opens a page and holds its script back, until the result is called. */
  async function openWithoutScript(path) {
    const { page } = context;
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route('**/dist/cdn/flux.js', (route) => held.then(() => route.continue()));
    if (!path.includes('sign-in'))
      await page.request.post(`${server.url}/admin/api/session`, { data: { password: 'sample' } });
    await page.goto(server.url + path, { waitUntil: 'commit' });
    await page.waitForFunction(
      () => performance.getEntriesByName('first-contentful-paint').length && document.readyState !== 'loading',
    );
    await frames(page);
    return release;
  }

  for (const width of [1280, 390]) {
    for (const path of ['/', '/admin/sign-in', '/admin/', '/admin/orders', '/admin/settings']) {
      it(`${path} shifts by less than 0.02 at ${width}px`, async (test) => {
        const { page } = context;
        await page.setViewportSize({ width, height: 800 });
        const release = await openWithoutScript(path);
        release();
        await page.waitForLoadState('networkidle');
        await page.waitForFunction(() => !document.querySelector(':not(:defined), [data-loading]'));
        await frames(page);
        const shifts = await page.evaluate(() => {
          const observer = new PerformanceObserver(() => {});
          observer.observe({ type: 'layout-shift', buffered: true });
          return observer.takeRecords().map(({ value, sources }) => ({
            value,
            moved: sources.map(
              ({ node, previousRect: a, currentRect: b }) => `${node?.nodeName} ${b.x - a.x},${b.y - a.y}`,
            ),
          }));
        });
        const shift = shifts.reduce((sum, { value }) => sum + value, 0);
        test.diagnostic(`layout shift ${shift.toFixed(4)}`);
        assert.ok(shift < 0.02, JSON.stringify(shifts));
      });
    }
  }

  it('is readable, and dark as remembered, with no script', async () => {
    const { page } = context;
    await page.addInitScript(() => localStorage.setItem('flux.appearance', 'dark'));
    const release = await openWithoutScript('/admin/settings');
    for (const selector of [
      'flux-heading',
      'flux-sidebar-item',
      'flux-tab-panel flux-input',
      'flux-tab-panel flux-button',
    ]) {
      assert.ok(await page.locator(selector).first().isVisible(), selector);
    }
    const look = await page.evaluate(() => [
      getComputedStyle(document.body).backgroundColor,
      getComputedStyle(document.querySelector('flux-input'), '::before').content,
    ]);
    assert.deepEqual(look, ['rgb(24, 24, 27)', '"Name"']);
    release();
  });
});

describe('preload.css on every story', () => {
  const site = useSite('<link rel="stylesheet" href="/dist/preload.css">');

  /** Runs in the page: where each element that shows is within its story, and where the story ends. */
  const places = () =>
    [...document.querySelectorAll('section[title]')].flatMap((section) => {
      const origin = section.getBoundingClientRect();
      const inside = [...section.querySelectorAll('*:not(svg *)')].map((element) => {
        // An inline element's box may take in the padding of the link that is drawn inside it. Its words do not.
        const words = new Range();
        words.selectNodeContents(element);
        const isInline = getComputedStyle(element).display === 'inline' && element.textContent.trim();
        const { x, y, width, height } = (isInline ? words : element).getBoundingClientRect();
        const shows = element.checkVisibility({ visibilityProperty: true }) && (width || height);
        return [`${section.title}: ${element.localName}`, ...(shows ? [x - origin.x, y - origin.y] : [])];
      });
      return [...inside, [`${section.title}: what follows`, 0, origin.height]];
    });

  /** CSS cannot know where these wrap or scroll to on a phone. */
  const wrapping = /^(callout Actions|editor \w+|radio Cards|tabs Scrollable):/;

  for (const width of [1280, 390])
    it(`nothing moves by more than 1px when the script comes, at ${width}px`, async () => {
      const { page } = site;
      await page.setViewportSize({ width, height: 800 });
      const section = ({ name, markup }) => `<section title="${name}" style="display: flow-root">${markup}</section>`;
      await site.show(`<meta charset="utf-8">${stories.map(section).join('')}`);
      const before = await page.evaluate(places);
      await page.evaluate(() => import('/dist/cdn/flux.js').then(() => {}));
      await page.waitForLoadState('networkidle');
      await page.waitForFunction(() => [...document.querySelectorAll('flux-editor')].every(({ editor }) => editor));
      await frames(page);

      const moved = (await page.evaluate(places)).flatMap(([name, ...place], at) => {
        const by = place.map((each, axis) => each - before[at][axis + 1]);
        return by.some((distance) => Math.abs(distance) > 1) ? `${name} by ${by.map(Math.round)}` : [];
      });
      assert.ok(before.length > 1000);
      assert.deepEqual(
        moved.filter((line) => width > 390 || !wrapping.test(line)),
        [],
      );
    });

  it('shows nothing that is closed', async () => {
    await site.show(stories.map(({ markup }) => markup).join(''));
    const closed = `flux-menu, flux-navmenu, flux-popover, flux-modal > :not([slot=trigger]), flux-tooltip-content,
      flux-select-option, flux-autocomplete-item, flux-tab-panel ~ flux-tab-panel:not([selected])`;
    const all = await site.page
      .locator(closed)
      .evaluateAll((found) => found.map((each) => each.checkVisibility() && each.localName));
    assert.ok(all.length > 30);
    assert.deepEqual(all.filter(Boolean), []);
  });
});
