/* A browser whose scrollbars take up room, which a headless one hides unless it is told. */
import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { launch, openPage, serve } from '../support/browser.js';

const browser = await launch({ ignoreDefaultArgs: ['--hide-scrollbars'] });
const server = await serve((_, response, { pathname, searchParams }) => {
  const html = `<!doctype html><script type="module" src="/dist/cdn/flux.js"></script><style>${searchParams.get('css')}</style>
    <p style="height: 3000px"></p><flux-modal>Text</flux-modal>`;
  return pathname === '/' && response.writeHead(200, { 'content-type': 'text/html' }).end(html);
});
after(() => Promise.all([browser.close(), server.close()]));

for (const css of ['', 'body { background: #fc9 }', 'html { color-scheme: dark; background: #234 }']) {
  it(`a modal dims the whole window and shifts nothing, with ${css || 'no styles'}`, async () => {
    const page = await openPage(browser, { viewport: { width: 800, height: 400 }, reducedMotion: 'reduce' });
    await page.goto(`${server.url}/?${new URLSearchParams({ css })}`);
    const width = () => page.locator('p').evaluate((each) => each.offsetWidth);
    async function colorsAt(...places) {
      const context = createCanvas(800, 400).getContext('2d');
      context.drawImage(await loadImage(await page.screenshot()), 0, 0);
      return places.map((x) => [...context.getImageData(x, 200, 1, 1).data]);
    }
    const [before, [bright]] = [await width(), await colorsAt(2)];
    assert.ok(before < 784, 'The scrollbar takes no room.');

    await page.locator('flux-modal').evaluate((modal) => modal.show());
    const [dimmed, gutter] = await colorsAt(2, 795);
    assert.equal(await width(), before);
    assert.ok(
      dimmed[2] < bright[2] && gutter.every((value, at) => Math.abs(value - dimmed[at]) <= 2),
      `${gutter} beside ${dimmed}`,
    );

    await page.keyboard.press('Escape');
    assert.deepEqual(await colorsAt(2), [bright]);
  });
}
