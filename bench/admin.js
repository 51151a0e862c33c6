// Measures the answer to a key or a click on the admin application's orders, with the processor slowed four times.
import { startExamples } from '../examples/serve.js';
import { launch } from '../test/support/browser.js';
import { fixed, heading, median, row, rounds } from './report.js';

/** Runs in the page. It leaves only what the browser does for any modal. */
function openNativeDialogInstead() {
  const dialog = document.body.appendChild(document.createElement('dialog'));
  const button = document.getElementById('new');
  const copy = button.cloneNode(true);
  copy.addEventListener('click', () => dialog.showModal());
  button.replaceWith(copy);
}

/** Each gives what to do first, and then what is timed. */
const actions = {
  'A key in the search': (page) => [page.getByRole('searchbox'), () => page.keyboard.press('a')],
  "Open a row's menu": (page) => [page.locator('flux-table-row flux-dropdown flux-button').first()],
  'Open the status filter': (page) => [page.locator('#filters flux-select')],
  'Open the date range': (page) => [page.locator('#filters flux-date-picker')],
  'Sort by a column': (page) => [page.locator('[data-sort=amount]')],
  'Open the form for an order': (page) => [page.locator('#new')],
  'The same button opens an empty native dialog': async (page) => {
    await page.evaluate(openNativeDialogInstead);
    return [page.locator('#new')];
  },
};

/** Runs in the page: the time from the next press or key to the frame after it. */
function listen() {
  let start;
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, (event) => (start ??= event.timeStamp), true);
  window.answer = new Promise((resolve) => {
    const end = () => requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    for (const type of ['click', 'input']) addEventListener(type, end, true);
  });
}

const [server, browser] = await Promise.all([startExamples(), launch()]);
heading("The admin application's orders, in milliseconds", [
  'The first time, four times slowed',
  'Until the next frame',
]);
for (const [name, action] of Object.entries(actions)) {
  const samples = [];
  for (let round = 0; round < rounds; round++) {
    const page = await browser.newPage();
    await page.request.post(`${server.url}/admin/api/session`, { data: { password: 'sample' } });
    await page.goto(`${server.url}/admin/orders`, { waitUntil: 'networkidle' });
    const [target, key] = await action(page);
    await (key ? target.focus() : target.hover());
    // A user takes about this long from reaching a control to pressing it.
    await page.waitForTimeout(300);
    await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await page.evaluate(listen);
    await (key ? key() : Promise.all([page.mouse.down(), page.mouse.up()]));
    samples.push(await page.evaluate(() => window.answer));
    await page.close();
  }
  row(name, fixed(median(samples)));
}
await browser.close();
server.close();
