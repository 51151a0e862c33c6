/* Walks through the admin application by roles and names, as its users' own tests would. */
import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, test } from 'node:test';
import { startExamples } from '../../examples/serve.js';
import { fromRoot } from '../../scripts/build/files.js';
import { launch, openPage } from '../support/browser.js';
import { eventually } from '../support/page.js';

let browser, server, page;
before(async () => ([browser, server] = await Promise.all([launch(), startExamples()])));
after(async () => {
  await browser.close();
  server.close();
});

const role = (kind, name) => page.getByRole(kind, { name, exact: true });
const hasFocus = (locator) => locator.and(page.locator(':focus')).waitFor();
const toast = (text) => role('region', 'Notifications').getByText(text);
const column = (name) => page.locator(`flux-table [data-text=${name}]`).allTextContents();
const firstIn = async (name) => (await column(name))[0];

async function open(path) {
  await page.request.post(`${server.url}/admin/api/session`, { data: { password: 'sample' } });
  await page.goto(`${server.url}/admin/${path}`);
}

async function choose(order, action) {
  await role('button', `Actions for order ${order}`).click();
  await role('menuitem', action).click();
}

/** Holds the requests that match, until the result is called. */
async function hold(pattern) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(pattern, (route) => held.then(() => route.continue()));
  return release;
}

/** Checks that the screen fits the window, and passes axe in light and in dark. */
async function checkScreen() {
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), page.viewportSize().width);
  await page.addScriptTag({ path: fromRoot('node_modules/axe-core/axe.min.js') });
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    await page.locator(colorScheme === 'dark' ? 'html.dark' : 'html:not(.dark)').waitFor();
    const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
    assert.deepEqual(found, [], `in ${colorScheme}: ${found}`);
  }
}

for (const [device, width] of Object.entries({ desktop: 1280, phone: 320 })) {
  const isPhone = device === 'phone';

  describe(`the admin application on a ${device}`, () => {
    beforeEach(async () => {
      page = await openPage(browser, { viewport: { width, height: 720 }, hasTouch: isPhone, reducedMotion: 'reduce' });
    });
    afterEach(async () => {
      await page.context().close();
      assert.deepEqual(page.problems, []);
    });

    const showSidebar = () => isPhone && role('button', 'Toggle sidebar').click();

    test('signs in after a wrong password, and out again', async () => {
      await page.goto(`${server.url}/admin/orders`);
      await role('textbox', 'Password').fill('wrong');
      const release = await hold('**/api/session');
      await page.keyboard.press('Enter');
      await page.locator('flux-button[type=submit][data-loading]').waitFor();
      release();
      await page.getByRole('alert').getByText('That password is not right.').waitFor();
      await hasFocus(role('textbox', 'Password'));
      await checkScreen();

      await role('textbox', 'Password').fill('sample');
      await role('button', 'Sign in').click();
      await role('heading', 'Overview').waitFor();
      await showSidebar();
      await role('button', 'Lee Sample').click();
      await role('menuitem', 'Sign out').click();
      await role('heading', 'Sign in').waitFor();
      assert.equal((await page.request.get(`${server.url}/admin/api/orders`)).status(), 401);
    });

    test('loads the dashboard behind skeletons, and leads on by the sidebar', async () => {
      const release = await hold('**/api/overview');
      await open('');
      await page.locator('flux-skeleton').first().waitFor();
      release();
      await role('progressbar', 'Oak stool').waitFor();
      assert.deepEqual([await page.locator('flux-skeleton').count(), await firstIn('customer')], [0, 'Amara Alvarez']);
      await checkScreen();

      await showSidebar();
      await page.getByRole('link', { name: 'Failed' }).click();
      await eventually(() => column('status'), Array(8).fill('Failed'));
      assert.deepEqual(await page.locator('flux-sidebar-item:state(current)').allTextContents(), ['Failed']);
    });

    test('searches, sorts and pages the orders, and a reload shows the same', async () => {
      await open('orders');
      await page.getByText('Showing 1 to 10 of 128').waitFor();
      await checkScreen();

      await role('searchbox', 'Search orders').fill('no such thing');
      await role('cell', 'No orders match.').waitFor();
      await role('searchbox', 'Search orders').fill('oak');
      await eventually(() => column('product'), Array(10).fill('Oak stool'));

      await role('button', 'Amount').click();
      await page.locator('[aria-sort=ascending]', { hasText: 'Amount' }).waitFor();
      const amounts = async () => (await column('amount')).map((each) => Number(each.slice(1)));
      const first = await amounts();
      await role('button', 'Next page').click();
      await eventually(async () => String(await amounts()) !== String(first));
      const second = await amounts();
      assert.deepEqual(
        [...first, ...second],
        [...first, ...second].sort((a, b) => a - b),
      );

      await page.reload();
      await eventually(amounts, second);
      assert.equal(await role('searchbox', 'Search orders').inputValue(), 'oak');

      await role('combobox', 'Filter by status').click();
      await role('option', 'Pending').click();
      await eventually(async () => [...new Set(await column('status'))], ['Pending']);
    });

    test('filters the orders by a preset or a range of days, and a reload shows the same', async () => {
      await open('orders');
      await page.getByText('Showing 1 to 10 of 128').waitFor();
      await role('combobox', 'Filter by date').click();
      await role('button', 'Yesterday').click();
      if (isPhone) await role('button', 'Apply').click();
      const yesterday = new Date(Date.now() - 86_400_000).toLocaleDateString('en-US', {
        month: 'short',
        day: 'numeric',
      });
      const days = async () => [...new Set(await column('date'))];
      await eventually(days, [yesterday]);
      await page.reload();
      await eventually(days, [yesterday]);
      await role('combobox', 'Filter by date').press('Delete');
      await page.getByText('Showing 1 to 10 of 128').waitFor();
    });

    test('charts the revenue of each day and the orders of each status', async () => {
      await open('');
      await role('slider', 'Revenue by day').press('Home');
      assert.match(
        await role('slider', 'Revenue by day').getAttribute('aria-valuetext'),
        /^\w+ \d+, \d{4}, Revenue \$/,
      );
      assert.equal(await role('table', 'Revenue by day').getByRole('row').count(), 31);
      await eventually(() => page.locator('flux-chart-pie path').count(), 4);
    });

    test('moves an order on the board, shows that in its timeline, and undoes a move that is refused', async () => {
      await open('shipping');
      const cards = (stage) =>
        page.locator(`[name=${stage}] flux-kanban-card`).evaluateAll((all) => all.map((each) => each.dataset.id));
      async function move(id, arrow) {
        const replied = page.waitForResponse('**/api/shipping/*');
        for (const key of ['Space', arrow, 'Space']) await page.getByRole('button', { name: `#${id}` }).press(key);
        await replied;
      }
      await page.locator('flux-kanban').getByRole('status').waitFor({ state: 'attached' });
      await move(1128, 'ArrowRight');
      await move(1117, 'ArrowLeft');
      await toast('Order 1117 has already left.').waitFor();
      await eventually(() => cards('packed'), ['1128', '1120', '1118']);
      await checkScreen();
      await page.getByRole('button', { name: '#1128' }).click();
      await role('dialog', 'Order 1128').waitFor();
      assert.deepEqual(await page.locator('[status=complete] [data-text]').allTextContents(), [
        'Placed',
        'Paid',
        'Packed',
      ]);
    });

    test('edits an order in a modal, past an error from the server', async () => {
      await open('orders');
      await choose(1128, 'Edit');
      await role('dialog', 'Edit order 1128').waitFor();
      await hasFocus(role('textbox', 'Customer'));
      await role('spinbutton', 'Amount').fill('9000');
      await role('button', 'Save').click();
      await page.getByRole('alert').getByText('An order above $5,000 needs a manager.').waitFor();
      await hasFocus(role('spinbutton', 'Amount'));
      await checkScreen();

      await role('spinbutton', 'Amount').fill('900');
      await page.keyboard.press('Enter');
      await toast('Order 1128 is saved.').waitFor();
      await eventually(() => firstIn('amount'), '$900.00');
      await hasFocus(role('button', 'Actions for order 1128'));
    });

    test('adds an order, and keeps the modal under a toast when the server is away', async () => {
      await open('orders');
      await role('button', 'New order').click();
      await role('textbox', 'Customer').fill('<b>Erin</b> Example');
      await role('combobox', 'Product').selectOption('Desk lamp');
      await role('spinbutton', 'Amount').fill('124');
      await page.route('**/api/orders', (route) => route.abort(), { times: 1 });
      await role('button', 'Save').click();
      await role('region', 'Notifications').getByRole('button', { name: 'Close' }).click();
      await role('button', 'Save').click();
      await eventually(() => firstIn('customer'), '<b>Erin</b> Example');
    });

    test('refunds, deletes and restores from a row menu', async () => {
      await open('orders');
      await choose(1128, 'Refund');
      await eventually(() => firstIn('status'), 'Refunded');
      await choose(1128, 'Delete');
      await role('button', 'Undo').focus();
      await eventually(() => firstIn('number'), '#1127');
      await page.keyboard.press('Enter');
      await eventually(() => firstIn('number'), '#1128');
      await choose(1127, 'Refund');
      await page.getByRole('alert').getByText('Order 1127 is not paid').waitFor();
    });

    test('says when the orders do not load, and tries again', async () => {
      await page.route('**/api/orders?*', (route) => route.fulfill({ status: 500 }), { times: 1 });
      await open('orders');
      await page.getByText('Something went wrong on the server.').waitFor();
      await role('button', 'Try again').click();
      await eventually(() => firstIn('number'), '#1128');
      assert.equal(await page.locator('#failure').isVisible(), false);
    });

    test('saves the settings of each tab', async () => {
      await open('settings');
      await role('textbox', 'Name').fill('Lee "Q" Sample');
      await role('textbox', 'Email').fill('dana@example.com');
      await role('button', 'Save profile').click();
      await page.getByRole('alert').getByText('That email is taken.').waitFor();
      await checkScreen();
      await role('textbox', 'Email').fill('lee@example.org');
      await page.keyboard.press('Enter');
      await toast('Your profile is saved.').waitFor();

      await page.reload();
      assert.equal(await role('textbox', 'Name').inputValue(), 'Lee "Q" Sample');
      await role('tab', 'Notifications').click();
      await role('switch', 'Weekly summary').click();
      await role('button', 'Save notifications').click();
      await toast('Your notifications are saved.').waitFor();

      await role('tab', 'Appearance').click();
      await role('radio', 'Dark').click();
      await page.reload();
      await page.locator('html.dark').waitFor();
      await role('tab', 'Notifications').click();
      assert.equal(await role('switch', 'Weekly summary').isChecked(), true);
    });

    test('runs commands from the palette, whose search box stays put', async () => {
      await open('');
      await showSidebar();
      await role('button', 'Search').click();
      const search = role('combobox', 'Search commands');
      await hasFocus(search);
      const { y } = await search.boundingBox();
      await page.keyboard.type('theme');
      await eventually(() => page.getByRole('option').count(), 1);
      assert.equal((await search.boundingBox()).y, y);
      await page.keyboard.press('Enter');
      await page.locator('html.dark').waitFor();
      await search.waitFor({ state: 'hidden' });

      await page.keyboard.press('Control+k');
      await hasFocus(search);
      await page.keyboard.type('sett');
      await page.keyboard.press('Enter');
      await role('heading', 'Settings').waitFor();
    });

    test('opens a link of the sidebar in a new tab', async () => {
      await open('settings');
      await showSidebar();
      const opened = page.context().waitForEvent('page');
      // Not every Chromium tells Playwright the new tab's address, so the server says what was asked for.
      const asked = [];
      const note = ({ url, headers }) => headers['sec-fetch-dest'] === 'document' && asked.push(url);
      server.http.on('request', note);
      await role('link', 'Orders').click({ modifiers: ['ControlOrMeta'] });
      await opened;
      await eventually(() => asked, ['/admin/orders']);
      server.http.off('request', note);
      assert.match(page.url(), /settings$/);
    });

    test(isPhone ? 'keeps the sidebar in a drawer' : 'remembers a collapsed sidebar', async () => {
      await open('settings');
      await role('button', isPhone ? 'Toggle sidebar' : 'Collapse sidebar').click();
      await checkScreen();
      await role('link', 'Orders').click();
      await role('heading', 'Orders').waitFor();
      assert.equal((await page.locator('flux-main').boundingBox()).x, isPhone ? 0 : 56);
    });
  });
}
