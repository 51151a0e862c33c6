import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { list } from '../../scripts/build/files.js';
import { edits, model, shown } from '../support/controls.js';
import { eventually, useSite } from '../support/page.js';
import { render } from './.cache/server/server.js';

const initial = { text: 'Ada', agree: true, plan: 'free', tags: ['a'], tab: 'one', open: false };
const changed = { text: 'Grace', agree: false, plan: 'pro', tags: ['b'], tab: 'two', open: true };
const ids = Object.keys(initial);
// Lit's development build says that it is one. Any other warning of its own still fails a test.
const script = (name) => `
  <script>window.litIssuedWarnings = new Set(['dev-mode']);</script>
  <script type="module" src="/test/frameworks/.cache/apps/${name}.js"></script>`;

/** A suite for one app, with the tests that all must pass, and then its own. An error in the console fails a test. */
function describeApp(title, { name, query = '', html = '' }, more = () => {}) {
  describe(title, () => {
    const site = useSite(`<link rel="icon" href="data:,">${script(name)}`);
    site.pages['/'] = `<main id="app">${html}</main>`;
    const test = (does, steps) =>
      it(does, async () => {
        const { page } = site;
        page.on('console', (message) => message.type() === 'error' && page.problems.push(message.text()));
        await page.goto(`${site.url}/${query}`);
        await page.waitForSelector('body[data-ready]');
        await steps(page, site);
      });

    test('binds text, a checkbox, radios, a multiple select and tabs both ways', async (page) => {
      await eventually(() => shown(page, ids), initial);
      const expected = { ...initial };
      for (const id of ids.filter((each) => each in edits)) {
        await edits[id][0](page);
        expected[id] = edits[id][1];
        await eventually(() => model(page), expected);
      }
      assert.deepEqual(await shown(page, ids), expected);
      await page.click('#change');
      await eventually(() => shown(page, ids), changed);
      await page.getByRole('dialog').waitFor();
      await page.keyboard.press('Escape');
      await eventually(() => model(page), { ...changed, open: false });
    });

    test('takes each control back to where it began', async (page) => {
      await page.click('#change');
      await page.getByRole('button', { name: 'Done' }).click();
      await page.getByRole('textbox', { name: 'Text' }).fill('Ada');
      await page.getByRole('checkbox', { name: 'Agree' }).click();
      await page.getByRole('radio', { name: 'Free' }).click();
      await page.getByRole('tab', { name: 'One' }).click();
      await page.getByRole('combobox', { name: 'Tags' }).click();
      for (const name of ['Alpha', 'Beta']) await page.getByRole('option', { name }).click();
      await eventually(async () => [await model(page), await shown(page, ids)], [initial, initial]);
    });

    test('keeps the caret as each key renders the app again', async (page) => {
      await page.getByRole('textbox', { name: 'Text' }).press('Home');
      await page.keyboard.press('ArrowRight');
      await page.keyboard.type('man');
      await eventually(async () => (await model(page)).text, 'Amanda');
    });

    test('binds a modal both ways, whatever is typed in it, and hears it close', async (page) => {
      await page.getByRole('button', { name: 'Open' }).click();
      await page.getByRole('textbox', { name: 'Inside' }).fill('Typed');
      await page.keyboard.press('Tab');
      await eventually(() => model(page), { ...initial, open: true });
      await page.getByRole('button', { name: 'Done' }).click();
      await page.getByRole('dialog').waitFor({ state: 'hidden' });
      await eventually(async () => [await model(page), await page.textContent('#closes')], [initial, '1']);
    });

    more(test);
  });
}

function testLinkedControls(test) {
  test('submits from an input and a button that name their form', async (page, site) => {
    for (const submit of [
      () => page.keyboard.press('Enter'),
      () => page.getByRole('button', { name: 'Send' }).click(),
    ]) {
      await page.getByRole('textbox', { name: 'Linked' }).fill('far');
      await submit();
      const request = await site.next();
      assert.equal(request.body, 'linked=far');
    }
  });
}

function testReact(test) {
  test('posts defaults and edits to a form action, shows its error each time, and resets', async (page, site) => {
    const email = page.getByRole('textbox', { name: 'Email' });
    for (const typed of ['bo', 'cy']) {
      assert.equal(await email.inputValue(), 'ada@example.com');
      await email.fill(typed);
      await email.press('Enter');
      const request = await site.next();
      assert.deepEqual(request.body.split('&').sort(), ['do=save', `email=${typed}`, 'news=on', 'size=l']);
      await page.waitForSelector('#save[data-loading]');
      request.reply('That is taken.');
      await page.getByText('That is taken.').waitFor();
      await page.waitForSelector('#save:not([data-loading])');
    }
  });

  test('calls onChange when an edit ends, and keeps the text and caret through a render before that', async (page) => {
    await page.getByRole('textbox', { name: 'Nickname' }).press('Home');
    await page.keyboard.type('Vis');
    await page.evaluate(() => document.getElementById('tab').lastElementChild.click());
    await eventually(async () => (await model(page)).tab, 'two');
    await page.keyboard.type('-');
    await page.keyboard.press('Tab');
    await eventually(() => page.textContent('#nickname'), 'Vis-Countess');
  });

  testLinkedControls(test);
}

describeApp('React 19', { name: 'react' }, testReact);
describeApp('React 19, hydrated', { name: 'react', html: render() }, testReact);

describe('React 19, hydrating the stories', () => {
  const site = useSite(script('stories'));

  it('finds no mismatch', async () => {
    const mismatches = [];
    let story;
    await site.show('');
    site.page.on(
      'console',
      (message) => /hydrat/i.test(message.text()) && mismatches.push(story + message.text().match(/^[+-] {3}.*/gm)),
    );
    for (const file of list('stories', /\.stories\.js$/)) {
      for (const [name, { markup }] of Object.entries(await import(`../../stories/${file}`))) {
        story = `${file} ${name}`;
        if (markup) await site.page.evaluate((html) => window.hydrateMarkup(html), markup);
      }
    }
    assert.deepEqual(mismatches, []);
  });
});

describeApp('Vue 3', { name: 'vue' }, (test) => {
  test('binds switches with and without a type, checkboxes to an array, a menu checkbox and a number', async (page) => {
    const more = async () => JSON.parse(await page.textContent('#more'));
    const ticks = () =>
      Promise.all(['Hinted', 'Bare', 'mon', 'tue'].map((name) => page.getByLabel(name, { exact: true }).isChecked()));
    assert.deepEqual(await ticks(), [true, true, true, false]);
    for (const name of ['Hinted', 'Bare', 'tue']) await page.getByLabel(name, { exact: true }).click();
    await page.getByLabel('Age').fill('37');
    await page.getByRole('button', { name: 'View' }).click();
    await page.getByRole('menuitemcheckbox', { checked: true }).click();
    await eventually(more, { hinted: false, bare: false, days: ['mon', 'tue'], grid: false, age: 37 });
    await page.getByRole('button', { name: 'Set more' }).click();
    await eventually(ticks, [true, true, false, false]);
  });

  testLinkedControls(test);
});

describeApp('Vue 3, with the adapter', { name: 'vue-adapted', query: '?app' });

describeApp('Svelte 5', { name: 'svelte' });

describeApp('Angular 20, with ngModel', { name: 'angular' });
describeApp('Angular 20, with reactive forms', { name: 'angular', query: '?reactive' }, (test) => {
  test('resets and disables the controls', async (page) => {
    await page.getByRole('button', { name: 'Reset' }).click();
    await eventually(() => shown(page, ids), { text: '', agree: false, plan: '', tags: [], tab: 'one', open: false });
    await page.getByRole('button', { name: 'Disable' }).click();
    for (const role of ['textbox', 'checkbox', 'radio', 'combobox']) {
      assert.equal(await page.locator('form').getByRole(role).first().isDisabled(), true, role);
    }
  });

  test('marks a control as touched when the focus leaves all of it', async (page) => {
    const touched = () => page.locator('form .ng-touched').evaluateAll((all) => all.map(({ id }) => id));
    await page.getByRole('radio', { name: 'Free' }).press('ArrowDown');
    await eventually(async () => [(await model(page)).plan, await touched()], ['pro', []]);
    await page.keyboard.press('Tab');
    await eventually(touched, ['plan']);
  });

  test('gives a number, and shows a validator’s message for as long as it holds', async (page) => {
    const age = page.getByRole('spinbutton', { name: 'Age' });
    await age.fill('7');
    await age.blur();
    await page.getByText('You must be 18.').waitFor();
    await age.fill('17');
    await eventually(() => page.textContent('#age'), '17');
    assert.deepEqual(
      [await page.getByText('You must be 18.').isVisible(), await age.getAttribute('aria-invalid')],
      [true, 'true'],
    );
    await age.fill('');
    await eventually(
      async () => [await page.textContent('#age'), await page.getByText('You must be 18.').count()],
      ['null', 0],
    );
  });
});
