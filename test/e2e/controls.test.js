/* Works examples/controls.html as users' own tests would, by role and name, beside its native twin. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { startExamples } from '../../examples/serve.js';
import { eventually, usePage } from '../support/page.js';

describe('the page with every control', () => {
  const context = usePage();
  let server;
  before(async () => (server = await startExamples()));
  after(() => server.close());

  const find = (role, name) => context.page.getByRole(role, { name, exact: true });

  /** The two pages, and what is done differently on each. */
  const ours = {
    open: () => context.page.goto(`${server.url}/controls.html`),
    async choose(name, ...labels) {
      await find('combobox', name).click();
      for (const label of labels) await find('option', label).click();
      await context.page.keyboard.press('Escape');
    },
    async suggest() {
      await find('combobox', 'Job title').fill('develop');
      await find('option', 'Software engineer').click();
    },
    tickEveryDay: () => find('checkbox', 'Every day').check(),
  };
  const native = {
    async open() {
      const path = join(import.meta.dirname, 'fixtures/native-controls.html');
      await context.page.route('**/native.html', (route) => route.fulfill({ path }));
      await context.page.goto(`${server.url}/native.html`);
    },
    async choose(name, ...labels) {
      const select = context.page.getByLabel(name);
      const kept = await select.locator('[multiple]:scope :checked').allTextContents();
      await select.selectOption([...kept, ...labels].map((label) => ({ label })));
    },
    suggest: () => find('textbox', 'Job title').fill('Software engineer'),
    tickEveryDay: () => find('checkbox', 'Tuesday').check(),
  };

  async function fillRequired({ choose }) {
    await find('textbox', 'Name').fill('Zoë & Co');
    await choose('City', 'São Paulo');
    await find('radio', 'Remote').check();
    await find('checkbox', 'I accept the terms').check();
  }

  async function fillAll(kind) {
    await fillRequired(kind);
    await kind.suggest();
    await find('combobox', 'Language').selectOption({ label: '日本語' });
    await kind.choose('Topics', 'Typography', 'Research');
    await kind.choose('Team', 'Platform');
    await kind.tickEveryDay();
    for (const name of ['Expert', 'Invoice']) await find('radio', name).check();
    for (const name of ['No nuts', 'Vegan', 'Tablet']) await find('checkbox', name).check();
    await context.page.getByRole('textbox', { name: 'Notes' }).fill(' One\ntwo = 100% 🙂');
    await find('textbox', 'Invitation code').fill('012345');
    await find('switch', 'Remind me').uncheck();
  }

  /** Submits, and gives the body as it went over the wire. */
  async function post() {
    const { page } = context;
    const [request] = await Promise.all([page.waitForRequest('**/echo'), find('button', 'Book').click()]);
    await page.waitForURL('**/echo');
    return request.postData();
  }

  async function expectSameBody(scenario, entries) {
    const bodies = [];
    for (const kind of [native, ours]) {
      await kind.open();
      await scenario(kind);
      bodies.push(await post());
    }
    assert.equal(bodies[1], bodies[0]);
    assert.equal(new URLSearchParams(bodies[0]).size, entries);
  }

  test('posts the same defaults as its native twin', () => expectSameBody(fillRequired, 15));

  test('posts the same body with every control edited', () => expectSameBody(fillAll, 20));

  test('posts the same body after a reset', () =>
    expectSameBody(async (kind) => {
      await fillAll(kind);
      await find('button', 'Start again').click();
      await fillRequired(kind);
    }, 15));

  test('has every edit back after Back', async () => {
    await ours.open();
    await fillAll(ours);
    const body = await post();
    await context.page.goBack();
    await eventually(() => find('checkbox', 'I accept the terms').isChecked());
    assert.equal(await post(), body);
  });

  test('names its groups, and finds a city however it is typed', async () => {
    await ours.open();
    for (const name of ['Ticket', 'Level', 'Payment']) await find('radiogroup', name).waitFor();
    for (const name of ['Days', 'Diet', 'Borrow']) await find('group', name).waitFor();
    await find('combobox', 'City').click();
    await find('searchbox', 'Search').fill('lodz');
    await eventually(() => find('listbox', 'City').isVisible());
    await eventually(() => find('group', 'Americas').count(), 0);
    await context.page.keyboard.press('Enter');
    await eventually(() => find('combobox', 'City').innerText(), 'Łódź');
  });

  test('says what is missing only once a submit has been tried, and focuses the first', async () => {
    const alerts = context.page.getByRole('alert');
    await ours.open();
    await find('textbox', 'Name').fill('Zoë');
    assert.equal(await alerts.count(), 0);
    await find('button', 'Book').click();
    await eventually(() => alerts.count(), 3);
    await find('combobox', 'City').and(context.page.locator(':focus')).waitFor();
  });

  test('tells chosen, disabled and focused controls apart in forced colours', async () => {
    const { page } = context;
    await page.emulateMedia({ forcedColors: 'active', reducedMotion: 'reduce' });
    await ours.open();
    await page.waitForLoadState('networkidle');
    for (const label of ['Tuesday', 'Invoice', 'Remote', 'Expert', 'Vegan', 'Laptop', 'Remind me']) {
      const host = page.locator(`[label="${label}"]`);
      await host.evaluate((element) => element.scrollIntoView({ block: 'center' }));
      const { x, y, width, height } = await host.boundingBox();
      const clip = { x: x - 4, y: y - 4, width: width + 8, height: height + 8 };
      const pictures = new Set();
      for (const state of [{ checked: false }, { checked: true }, { disabled: true }, { disabled: false }]) {
        await host.evaluate((element, given) => {
          Object.assign(element, given);
          if (given.disabled === false) element.focus();
        }, state);
        pictures.add((await page.screenshot({ clip })).toString('base64'));
      }
      await host.evaluate((element) => element.blur());
      assert.equal(pictures.size, 4, label);
    }
  });
});
