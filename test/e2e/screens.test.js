/* Every story on a phone, right to left, at 200% text and on paper. A family joins by having a story. */
import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { stories } from '../support/all-stories.js';
import { launch, openPage, serve } from '../support/browser.js';

const screens = {
  'a phone of 320px': { width: 320, hasTouch: true },
  'a phone of 390px, right to left': { width: 390, hasTouch: true, root: 'dir="rtl"' },
  'text at 200%': { width: 800, root: 'style="font-size: 200%"' },
  paper: { width: 700, onPaper: true },
};

let browser, server;
before(async () => {
  browser = await launch();
  server = await serve((_, response, { pathname, searchParams }) => {
    const html = `<!doctype html><html lang="en" ${searchParams.get('root')}><script type="module" src="/dist/cdn/flux.js"></script>
      <body style="margin: 16px; font-family: Inter, sans-serif">`;
    return pathname === '/' && response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(html);
  });
});
after(() => Promise.all([browser.close(), server.close()]));

/** The faults of each piece of markup, each after its name. */
async function faultsOn({ width, hasTouch, root = '', onPaper }, pieces) {
  const page = await openPage(browser, { viewport: { width, height: 640 }, hasTouch, reducedMotion: 'reduce' });
  if (onPaper) await page.emulateMedia({ media: 'print' });
  await page.goto(`${server.url}/?${new URLSearchParams({ root })}`);
  // Late code comes in one go, so that each piece is complete within its first frames.
  await page.evaluate((all) => (document.body.innerHTML = all), pieces.map(({ markup }) => markup).join(''));
  await page.waitForLoadState('networkidle');
  const faults = await page.evaluate(
    async ([all, options]) => {
      const { screenFaults } = await import('/test/support/screen-faults.js');
      const { frame } = await import('/test/support/wait.js');
      const found = [];
      for (const { name, markup } of all) {
        document.body.innerHTML = markup;
        scrollTo(0, 0);
        await frame().then(frame);
        if (options.onPaper) dispatchEvent(new Event('beforeprint'));
        found.push(...screenFaults(options).map((fault) => `${name}: ${fault}`));
      }
      return found;
    },
    [pieces, { onPaper }],
  );
  await page.context().close();
  return faults;
}

const wanted = stories.filter(({ name }) => RegExp(process.env.GREP ?? '').test(name));

for (const [name, screen] of Object.entries(screens)) {
  it(`every story suits ${name}`, async () => {
    const faults = await faultsOn(screen, wanted);
    assert.ok(!faults.length, faults.join('\n'));
  });
}

it('the check finds each kind of fault', async () => {
  const broken = {
    sideways: '<p style="width: 900px">Wide</p>',
    clipped: '<flux-card style="width: 60px; overflow: hidden; white-space: nowrap">Far too many words</flux-card>',
    overlapping: '<flux-text>One</flux-text><flux-text style="margin-top: -20px">Two</flux-text>',
    'small target': '<flux-button style="width: 16px; padding: 0">A</flux-button>',
  };
  const pieces = Object.entries(broken).map(([name, markup]) => ({ name, markup }));
  const faults = await faultsOn(screens['a phone of 320px'], pieces);
  assert.deepEqual(
    faults.map((fault) => fault.split(': ', 2)),
    pieces.map(({ name }) => [name, name]),
  );
});
