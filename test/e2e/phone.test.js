/* A phone of 360 by 640, with touch. */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, useSite } from '../support/page.js';

const head =
  '<meta name="viewport" content="width=device-width"><script type="module" src="/dist/cdn/flux.js"></script>';

describe('on a phone', () => {
  const site = useSite(head, {}, { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });
  const all = (selector, read) => site.page.locator(selector).evaluateAll(read);

  it('a class cannot take a modal past the edges, also after the phone turns', async () => {
    await site.show(
      '<style>@media (width > 600px) { flux-modal { min-width: 44rem } }</style><flux-modal show style="max-width: 28rem">Text</flux-modal>',
    );
    const width = async () => (await site.page.getByRole('dialog').boundingBox()).width;
    await eventually(width, 328);
    await site.page.setViewportSize({ width: 640, height: 360 });
    await eventually(width, 608);
  });

  const words = ['Profile', 'Password', 'Notifications', 'Appearance', 'Sessions'];
  const strips = [
    ...['default', 'segmented', 'pills'].map((variant) => ['flux-tabs', variant, 'flux-tab']),
    ['flux-radio-group', 'segmented', 'flux-radio'],
  ];
  for (const [group, variant, item] of strips) {
    it(`${variant} ${group} is one row, which scrolls to what the keys choose`, async () => {
      await site.show(
        `<${group} variant="${variant}">${words.map((word) => `<${item} value="${word}">${word}</${item}>`).join('')}</${group}>`,
      );
      const boxes = () => all(item, (each) => each.map((one) => one.getBoundingClientRect().toJSON()));
      await site.page.getByText('Profile').click({ force: true });
      assert.equal(new Set((await boxes()).map(({ top }) => top)).size, 1);
      assert.ok((await boxes()).at(-1).right > 360);
      await site.page.keyboard.press('ArrowLeft');
      await eventually(async () => (await boxes()).at(-1).right <= 360);
      assert.equal(await site.page.evaluate(() => document.documentElement.scrollWidth), 360);
    });
  }

  it('fields of every size have 16px text', async () => {
    await site.show(
      '<flux-input size="xs"></flux-input><flux-select size="xs"></flux-select><flux-select size="xs" variant="combobox"></flux-select>',
    );
    await eventually(
      () => all('input,select', (each) => each.map((one) => getComputedStyle(one).fontSize)),
      ['16px', '16px', '16px'],
    );
  });

  it('switches with no gap are each 24px high', async () => {
    await site.show(
      `<div style="display: flex; flex-direction: column">${'<flux-switch label="Wi-Fi"></flux-switch>'.repeat(2)}</div>`,
    );
    await eventually(
      () =>
        all('input', (each) => each.map((one) => one.getBoundingClientRect()).map(({ top, height }) => [top, height])),
      [
        [8, 24],
        [32, 24],
      ],
    );
  });

  it('a second tap closes a submenu, and chooses nothing', async () => {
    await site.show(`<flux-dropdown><flux-button>More</flux-button><flux-menu><flux-menu-submenu heading="Sort by">
      <flux-menu-item href="#name">Name</flux-menu-item></flux-menu-submenu></flux-menu></flux-dropdown>`);
    await site.page.getByRole('button').tap();
    for (const expanded of [false, true]) await site.page.getByRole('menuitem', { name: 'Sort by', expanded }).tap();
    await site.page.getByRole('menuitem', { name: 'Sort by', expanded: false }).waitFor();
    assert.doesNotMatch(site.page.url(), /#/);
  });

  it('a context menu outlasts the finger that opened it', async () => {
    await site.show(`<flux-context><flux-card style="height: 200px" onclick="document.title = 'clicked'">Card</flux-card>
      <flux-menu><flux-menu-item href="#chosen">Edit</flux-menu-item></flux-menu></flux-context>
      <script>addEventListener('touchend', () => setTimeout(() => requestAnimationFrame(() => (window.lifted = true))))</script>`);
    const devTools = await site.page.context().newCDPSession(site.page);
    await devTools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x: 80, y: 80 }] });
    await site.page.getByRole('menu').waitFor();
    await devTools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await site.page.waitForFunction(() => window.lifted);
    assert.equal(await site.page.title(), '');
    await site.page.getByRole('menuitem').tap();
    await site.page.waitForURL(/#chosen/);
  });
});

describe('on a desktop', () => {
  const site = useSite(head);
  const style = (selector, name) =>
    site.page.locator(selector).evaluate((each, key) => getComputedStyle(each)[key], name);

  const modals = {
    'in its slot': '<flux-modal><flux-button slot="trigger">Open</flux-button>Text</flux-modal>',
    apart:
      '<flux-modal-trigger name="m"><flux-button>Open</flux-button></flux-modal-trigger><flux-modal name="m">Text</flux-modal>',
  };
  for (const [place, markup] of Object.entries(modals)) {
    it(`a double click on a trigger ${place} leaves the modal open`, async () => {
      await site.show(markup);
      await site.page.getByRole('button', { name: 'Open' }).dblclick();
      const isOpen = () => site.page.locator('flux-modal').evaluate(({ value }) => value);
      assert.equal(await isOpen(), true);
      await site.page.mouse.click(20, 300);
      assert.equal(await isOpen(), false);
    });
  }

  it('a dark body has a dark background', async () => {
    await site.show('<script>document.body.className = "dark"</script><flux-input label="Town"></flux-input>');
    await eventually(() => style('body', 'backgroundColor'), 'rgb(18, 18, 18)');
  });

  it('a page with no font gets the system’s, and a page’s own wins from any layer', async () => {
    await site.show('<flux-button>Save</flux-button>');
    await eventually(() => style('flux-button', 'fontFamily'), 'system-ui, sans-serif');
    await site.show(
      '<style>@layer reset { :where(html) { font-family: Georgia } }</style><flux-button>Save</flux-button>',
    );
    await site.page.getByRole('button').waitFor();
    assert.equal(await style('flux-button', 'fontFamily'), 'Georgia');
  });
});
