import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { changed, edits, initial, model, shown } from '../support/controls.js';
import { eventually, useSite } from '../support/page.js';

describe('Alpine, with no adapter', () => {
  const site = useSite(`
    <script type="module" src="/dist/cdn/flux.js"></script>
    <script defer src="/node_modules/alpinejs/dist/cdn.js"></script>`);
  const show = (data, markup) =>
    site.show(`
      <form x-data='{ values: ${JSON.stringify(data)} }'>
        ${markup}<output id="values" x-text="JSON.stringify(values)"></output><input id="elsewhere">
      </form>`);

  // The same controls as in the Laravel app.
  const controls = readFileSync(new URL('../livewire/app/views/bound.blade.php', import.meta.url), 'utf8');

  for (const modifiers of ['', '.lazy', '.blur', '.debounce.20ms']) {
    it(`binds every control both ways with x-model${modifiers}`, async () => {
      const { page } = site;
      await show(
        initial,
        `${controls.replaceAll('wire:model{{ $modifiers }}', `x-model${modifiers}`)}
        <flux-button id="change" x-on:click='values = ${JSON.stringify(changed)}'>Change</flux-button>`,
      );
      assert.deepEqual(await shown(page), initial);
      const expected = { ...initial };
      for (const [id, [edit, value]] of Object.entries(edits)) {
        await edit(page);
        // A menu closes at a choice, which takes the focus from it.
        if (modifiers === '.blur' && !['grid', 'sort'].includes(id)) assert.deepEqual(await model(page), expected);
        if (modifiers) await page.focus('#elsewhere');
        expected[id] = value;
        await eventually(() => model(page), expected);
      }
      await page.click('#change');
      await eventually(() => shown(page), changed);
    });
  }

  it('takes .number, .trim, .boolean and .fill', async () => {
    await show(
      { age: 0, name: '', yes: false, filled: '' },
      `<flux-input label="Age" x-model.number="values.age"></flux-input>
      <flux-input label="Name" x-model.trim="values.name"></flux-input>
      <flux-input label="Filled" value="Markup" x-model.fill="values.filled"></flux-input>
      <flux-radio-group label="Sure" x-model.boolean="values.yes">
        <flux-radio value="true" label="Yes"></flux-radio><flux-radio value="false" label="No"></flux-radio>
      </flux-radio-group>`,
    );
    assert.equal(await site.page.getByRole('radio', { name: 'No' }).isChecked(), true);
    await site.page.getByLabel('Age').fill('42');
    await site.page.getByLabel('Name').fill(' Ada ');
    await site.page.getByRole('radio', { name: 'Yes' }).click();
    await eventually(() => model(site.page), { age: 42, name: 'Ada', yes: true, filled: 'Markup' });
  });

  it('shows null as the option with no value, and a boolean as the radio that spells it', async () => {
    await show(
      { kind: null, paid: false },
      `<flux-select name="kind" label="Kind" x-model="values.kind"><option value="">All</option><option selected>Some</option></flux-select>
      <flux-radio-group name="paid" label="Paid" x-model="values.paid"><flux-radio value="1"></flux-radio><flux-radio value="0"></flux-radio></flux-radio-group>`,
    );
    await eventually(
      () => site.page.evaluate(() => String(new URLSearchParams(new FormData(document.forms[0])))),
      'kind=&paid=0',
    );
  });

  it('binds lone checkboxes to an array, a missing key and `checked`, and posts their own values', async () => {
    await show(
      { ids: [1], nested: {}, on: true, changes: 0 },
      `<flux-checkbox name="ids" value="1" label="One" x-model.number="values.ids"></flux-checkbox>
      <flux-switch name="ids" value="2" label="Two" x-model.number="values.ids" x-on:change="values.changes++"></flux-switch>
      <flux-checkbox name="new" value="yes" label="New" x-model="values.nested.key"></flux-checkbox>
      <flux-checkbox name="on" label="Bound" :checked="values.on" x-on:change="values.on = $event.target.checked"></flux-checkbox>`,
    );
    for (const name of ['Two', 'One', 'New', 'Bound']) await site.page.getByLabel(name).click();
    await eventually(() => model(site.page), { ids: [2], nested: { key: true }, on: false, changes: 1 });
    await site.page.evaluate(() => (window.Alpine.$data(document.forms[0]).values.on = true));
    const body = () => String(new URLSearchParams(new FormData(document.forms[0])));
    await eventually(() => site.page.evaluate(body), 'ids=2&new=yes&on=on');
  });

  it('binds menu checkboxes to an array and a missing key, and a dropdown to whether it is open', async () => {
    await show(
      { columns: ['name'], nested: {}, open: false },
      `<flux-dropdown x-model="values.open">
        <flux-button>Columns</flux-button>
        <flux-menu keep-open>
          <flux-menu-checkbox value="name" x-model="values.columns">Name</flux-menu-checkbox>
          <flux-menu-checkbox value="size" x-model="values.columns">Size</flux-menu-checkbox>
          <flux-menu-checkbox x-model="values.nested.key">Hidden files</flux-menu-checkbox>
        </flux-menu>
      </flux-dropdown>`,
    );
    const { page } = site;
    await page.getByRole('button').click();
    for (const name of ['Size', 'Hidden files']) await page.getByRole('menuitemcheckbox', { name }).click();
    await eventually(() => model(page), { columns: ['name', 'size'], nested: { key: true }, open: true });
    await page.evaluate(() => Object.assign(window.Alpine.$data(document.forms[0]).values, { columns: ['size'] }));
    const ticks = () => page.locator('flux-menu-checkbox').evaluateAll((rows) => rows.map((row) => row.checked));
    await eventually(ticks, [false, true, true]);
    await page.evaluate(() => (window.Alpine.$data(document.forms[0]).values.open = false));
    await page.getByRole('menu').waitFor({ state: 'hidden' });
  });

  it('keeps the edits of what is inside a group, tabs or modal out of its model', async () => {
    await show(
      { days: [], open: true },
      `<flux-modal aria-label="Days" x-model="values.open">
        <flux-checkbox-group label="Days" x-model="values.days">
          <flux-checkbox value="mon" label="Monday"></flux-checkbox><flux-input label="Note"></flux-input>
        </flux-checkbox-group>
      </flux-modal>`,
    );
    await site.page.getByRole('textbox', { name: 'Note' }).fill('Typed');
    await site.page.getByRole('checkbox').click();
    await eventually(() => model(site.page), { days: ['mon'], open: true });
    await site.page.keyboard.press('Escape');
    await eventually(() => model(site.page), { days: ['mon'], open: false });
  });
});

describe('Alpine, with the adapter', () => {
  const site = useSite(`
    <script type="module" src="/dist/cdn/flux.js"></script><script type="module" src="/dist/cdn/alpine.js"></script>
    <script defer src="/node_modules/@alpinejs/focus/dist/cdn.js"></script>
    <script defer src="/node_modules/alpinejs/dist/cdn.js"></script>`);
  const show = (data, markup) =>
    site.show(
      `<form x-data='{ values: ${JSON.stringify(data)} }'>${markup}<output id="values" x-text="JSON.stringify(values)"></output></form>`,
    );
  const lists = (modifiers, mark = '') => `
    <flux-checkbox-group label="Ticks" x-model${modifiers}="values.ticks">
      <flux-checkbox value="7" label="Seven" ${mark && 'checked'}></flux-checkbox><flux-checkbox value="9" label="Nine"></flux-checkbox>
    </flux-checkbox-group>
    <flux-select label="Picks" multiple x-model${modifiers}="values.picks"><option ${mark}>7</option><option>9</option></flux-select>`;

  for (const [modifiers, both] of Object.entries({ '.number': [7, 9], '.blur.number': [7, 9], '.trim': ['7', '9'] })) {
    it(`keeps a list a list with x-model${modifiers}`, async () => {
      await show(
        { ticks: [7], picks: [7] },
        `${lists(modifiers)}<i x-text="values.ticks"></i><button type="reset">Reset</button>`,
      );
      await site.page.getByLabel('Nine').click();
      await site.page.getByRole('option', { name: '9' }).click({ modifiers: ['Control'] });
      await site.page.focus('button');
      await eventually(
        async () => [await model(site.page), await site.page.textContent('i')],
        [{ ticks: both, picks: both }, '7,9'],
      );
      await site.page.click('button');
      await eventually(() => model(site.page), { ticks: [], picks: [] });
    });
  }

  it('fills a list from the markup', async () => {
    await show({ ticks: [], picks: [] }, lists('.fill.number', 'selected'));
    await eventually(() => model(site.page), { ticks: [7], picks: [7] });
  });

  it('traps the focus among our controls', async () => {
    await show(
      { on: false },
      `<button type="button" x-on:click="values.on = true">Trap</button>
      <div x-trap="values.on">
        <flux-input id="a" label="A"></flux-input><flux-card><flux-switch id="b" label="B"></flux-switch></flux-card>
        <flux-button disabled>Off</flux-button><flux-button id="c">C</flux-button>
      </div><input>`,
    );
    const focused = () => site.page.evaluate(() => document.activeElement.id);
    await site.page.getByRole('button', { name: 'Trap' }).click();
    await eventually(focused, 'a');
    const visited = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab'])
      visited.push(await site.page.keyboard.press(key).then(focused));
    assert.deepEqual(visited, ['b', 'c', 'a', 'c']);
  });
});
