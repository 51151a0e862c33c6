/* Uploads, and the controls beyond the basic ones. */
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { checkBindings } from '../support/more-controls.js';
import { eventually, usePage } from '../support/page.js';
import { serveLaravel } from './server.js';

for (const version of ['3', '4']) {
  describe(`Livewire ${version}, on a product's form`, () => {
    const context = usePage();
    let server, page, uploads;
    before(async () => (server = await serveLaravel(version)));
    after(() => server.close());

    async function open() {
      ({ page } = context);
      uploads = 0;
      page.on('request', (request) => request.url().includes('upload-file') && uploads++);
      await page.goto(`${server.url}/product`);
      await page.waitForFunction(() => window.Livewire?.initialRenderIsFinished);
    }

    async function choose(label, names, size = 10) {
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser'),
        page.getByRole('button', { name: label }).click(),
      ]);
      await chooser.setFiles(names.map((name) => ({ name, mimeType: 'text/plain', buffer: Buffer.alloc(size, 'a') })));
    }

    const stored = () => page.textContent('#files');
    const listed = () => page.locator('#photos').evaluate((each) => [...each.files].map(({ name }) => name).join(' '));
    const isLoading = () => page.locator('#photos').evaluate((each) => each.hasAttribute('data-loading'));

    it('binds each control both ways, and keeps its type', async () => {
      await open();
      await checkBindings(page);
    });

    for (const [label, remove] of [
      ['Photos', 'role=button[name="Remove a.txt"]'],
      ['Papers', '#remove'],
    ]) {
      it(`holds the second and third of the ${label.toLowerCase()}, and is sent none twice`, async () => {
        await open();
        await choose(label, ['a.txt', 'b.txt']);
        await eventually(stored, 'a.txt b.txt');
        await page.click(remove);
        await eventually(stored, 'b.txt');
        await choose(label, ['c.txt']);
        await eventually(stored, 'b.txt c.txt');
        assert.equal(uploads, 2);
      });
    }

    it('says that an upload has failed, and lists only what the server has', async () => {
      await open();
      await choose('Photos', ['a.txt']);
      await eventually(stored, 'a.txt');
      await page.route('**/upload-file*', (route) => route.fulfill({ status: 500 }));
      await choose('Photos', ['b.txt']);
      await page
        .locator('#photos')
        .getByText(/failed to upload/)
        .waitFor();
      assert.deepEqual([await listed(), await stored(), await isLoading()], ['a.txt', 'a.txt', false]);
    });

    for (const [how, button] of [
      ['the page', '#cancel'],
      ['its remove button', 'role=button[name="Remove big.txt"]'],
    ]) {
      it(`shows progress, and is cancelled by ${how}`, async () => {
        await open();
        const session = await page.context().newCDPSession(page);
        const limit = (uploadThroughput) =>
          session.send('Network.emulateNetworkConditions', {
            offline: false,
            latency: 0,
            downloadThroughput: -1,
            uploadThroughput,
          });
        await session.send('Network.enable');
        await limit(50_000);
        await choose('Photos', ['big.txt'], 1_500_000);
        await eventually(async () => (await page.getByRole('progressbar').getAttribute('aria-valuenow')) > 0);
        assert.ok(await page.locator('#photos').getAttribute('data-heard'));
        await page.click(button);
        await eventually(async () => [await listed(), await isLoading()], ['', false]);
        await limit(-1);
        await choose('Photos', ['a.txt']);
        await eventually(stored, 'a.txt');
      });
    }
  });
}
