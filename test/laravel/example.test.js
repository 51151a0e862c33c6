import assert from 'node:assert/strict';
import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { fromRoot } from '../../scripts/build/files.js';
import { eventually, usePage } from '../support/page.js';
import { Application, archiveRepository, folder } from './application.js';

for (const version of ['3', '4']) {
  describe(`the example on Livewire ${version}`, () => {
    const context = usePage({}, { colorScheme: 'dark', viewport: { width: 1280, height: 900 } });
    let app, url, page;

    before(async () => {
      app = new Application(folder(`livewire-${version}`));
      const filter = (path) => !/(vendor|\.env|\.sqlite|cache\/\w+\.php)$/.test(path);
      cpSync(fromRoot('examples/laravel'), app.cwd, { recursive: true, filter });
      await app.run('composer', 'config', 'repositories.0', JSON.stringify(archiveRepository(`archive-${version}`)));
      await app.run('composer', 'require', '--no-update', `livewire/livewire:^${version}`);
      await app.run('composer', 'setup');
      url = await app.serve();
    });

    const role = (kind, name) => page.getByRole(kind, { name, exact: true });
    const shown = (text) => page.getByText(text, { exact: true }).filter({ visible: true });
    const column = (at) => page.locator(`flux-table-row > :nth-child(${at})`).allTextContents();

    async function signIn(password = 'password') {
      ({ page } = context);
      await page.goto(`${url}/login`);
      await role('textbox', 'Email').fill('owner@example.com');
      await page.locator('[name=password] input').fill(password);
      await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')]);
    }

    async function visit(name) {
      await signIn();
      await role('link', name).click();
      await role('heading', name).waitFor();
    }

    it('has nothing to mend', async () => {
      assert.match(await app.run('artisan', 'flux-elements:check'), /Nothing to mend/);
    });

    it("shows a plain form's error, and keeps what was typed", async () => {
      await signIn('wrong');
      await eventually(() => shown('That email and password do not match.').count(), 1);
      assert.equal(await role('textbox', 'Email').inputValue(), 'owner@example.com');
    });

    it('paints no raw tag and no light page, on a load or after a navigation', async () => {
      await context.page.addInitScript(() => {
        window.frames_ = new Set();
        (function look() {
          const raw = document.querySelector('body :not(:defined)')?.localName;
          if (document.querySelector('body *')) window.frames_.add(raw ?? document.documentElement.style.colorScheme);
          requestAnimationFrame(look);
        })();
      });
      await visit('Orders');
      await page.goBack();
      await role('heading', 'Dashboard').waitFor();
      await eventually(() => page.evaluate(() => [...window.frames_]), ['dark']);
    });

    const period = () => page.locator('flux-date-picker');

    async function chooseLastWeek() {
      await page
        .getByRole('button', { name: /Period/ })
        .or(page.getByRole('combobox', { name: /Period/ }))
        .click();
      await page.getByText(/^last 7 days$/i).click();
      await shown('7 orders').waitFor();
    }

    it('charts the orders of a range', async () => {
      await signIn();
      await shown('Welcome back.').waitFor();
      await shown('30 orders').waitFor();
      await page.locator('flux-sidebar-item[icon=compass] circle').waitFor();
      await chooseLastWeek();
      assert.equal(await page.locator('flux-chart').evaluate((chart) => chart.value.length), 7);
      await page.locator('flux-chart path').first().waitFor();
    });

    it('keeps a range in the address, through Back, Forward and a reload', async () => {
      const held = () => period().evaluate((picker) => picker.value);
      await signIn();
      await shown('30 orders').waitFor();
      const month = await held();
      await chooseLastWeek();
      await page.waitForURL(/last7Days/);
      const week = await held();
      assert.notDeepEqual(week, month);

      for (const [move, orders, range] of [
        ['goBack', '30 orders', month],
        ['goForward', '7 orders', week],
        ['reload', '7 orders', week],
      ]) {
        await page[move]();
        await shown(orders).waitFor();
        await eventually(held, range);
      }
    });

    it('sorts and pages a table', async () => {
      await visit('Orders');
      await role('button', 'Customer').click();
      await eventually(async () => (await column(1)).at(-1), 'Birch & Co');
      await role('button', 'Next page').click();
      await shown('Showing 11 to 20 of 45').waitFor();
      await eventually(async () => (await column(1)).at(-1), 'Cedar Books');
      assert.match(page.url(), /page=2/);
    });

    it('follows cursors by links', async () => {
      await visit('Customers');
      await role('link', 'Next page').click();
      await shown('Order 9').waitFor();
      await role('link', 'Previous page').click();
      await shown('Order 1').waitFor();
    });

    it("shows the server's errors in a modal, once each, and then saves", async () => {
      await visit('Orders');
      await role('button', 'New order').click();
      await role('button', 'Add order').click();
      for (const field of ['customer', 'total'])
        await eventually(() => shown(`The ${field} field is required.`).count(), 1);

      // The errors turned `:show` on, which does not open a modal that the user has closed.
      await role('button', 'Cancel').click();
      await role('button', 'Total').click();
      await eventually(() => page.locator('flux-table-column[sorted=""]').textContent(), 'Total');
      assert.equal(await page.locator('flux-modal').evaluate((modal) => modal.value), false);

      await role('button', 'New order').click();
      await role('textbox', 'Customer').fill('<b>Hazel</b> & Sons');
      await role('textbox', 'Total').fill('2.50');
      await role('radio', 'Paid').click();
      await role('button', 'Add order').click();
      await shown('For <b>Hazel</b> & Sons.').waitFor();
      await role('dialog', 'New order').waitFor({ state: 'hidden' });
      await eventually(async () => [(await column(1))[0], (await column(3))[0]], ['<b>Hazel</b> & Sons', 'Paid']);
    });

    it('saves an editor and an upload, with one toast after the redirect', async () => {
      await visit('Settings');
      await role('radio', 'Light').click();
      await eventually(() => page.evaluate(() => document.documentElement.style.colorScheme), 'light');

      await role('textbox', 'About the shop').click();
      await page.keyboard.type('We sell **bread** daily');
      const choosing = page.waitForEvent('filechooser');
      await page.locator('flux-file-upload').click();
      await (await choosing).setFiles(fromRoot('docs/admin.png'));
      await shown('admin.png').waitFor();
      await role('button', 'Save').click();
      await role('heading', 'Dashboard').waitFor();
      await eventually(() => shown('Settings saved.').count(), 1);
      assert.equal(readdirSync(join(app.cwd, 'storage/app/private/logos')).length, 1);

      await page.goto(`${url}/settings`);
      await page.locator('flux-editor strong', { hasText: 'bread' }).waitFor();
      assert.equal(await role('radio', 'Light').isChecked(), true);
    });
  });
}
