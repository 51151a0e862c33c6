/* Tailwind's own output, reset included, on the tags of a screen as Flux applications write it. */
import { compile } from '@tailwindcss/node';
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { root } from '../../scripts/build/files.js';
import { eventually, useSite } from '../support/page.js';

describe('utility classes on the tags', () => {
  const site = useSite('<script type="module" src="/dist/cdn/flux.js"></script>');

  async function show(markup, width = 1280) {
    const tailwind = await compile('@import "tailwindcss";', { base: root, onDependency() {} });
    const classes = [...markup.matchAll(/class="([^"]*)"/g)].flatMap(([, names]) => names.split(' '));
    await site.page.setViewportSize({ width, height: 700 });
    await site.show(`<style>${tailwind.build(classes)}</style>${markup}`);
  }
  const box = (selector) => site.page.locator(selector).evaluate((each) => each.getBoundingClientRect().toJSON());
  const overflow = () => site.page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

  const parents = [
    'card',
    'card-body',
    'main',
    'container',
    'aside',
    'footer',
    'accent',
    'skeleton-group',
    'navlist',
    'text',
  ];
  const children = '<flux-heading id="a">A</flux-heading><flux-card id="b">B</flux-card>';

  test('space-y and grid lay out the children', async () => {
    for (const tag of parents.map((name) => `flux-${name}`)) {
      await show(`<${tag} class="space-y-6">${children}</${tag}>`);
      const ownGap = tag === 'flux-navlist' ? 2 : 0;
      assert.equal((await box('#b')).top - (await box('#a')).bottom, 24 + ownGap, tag);
      await show(`<${tag} class="grid grid-cols-2 gap-4">${children}</${tag}>`);
      const [a, b] = [await box('#a'), await box('#b')];
      assert.deepEqual([b.left - a.right, b.top, b.width], [16, a.top, a.width], tag);
    }
  });

  test('size and margin win over those of the element', async () => {
    await show(`
      <flux-avatar class="size-4" name="Lee Sample"></flux-avatar>
      <flux-skeleton class="size-4 rounded-full"></flux-skeleton>
      <flux-progress class="h-4 w-4"></flux-progress>
      <flux-heading>A</flux-heading><flux-subheading class="mt-4">B</flux-subheading>`);
    for (const tag of ['flux-avatar', 'flux-skeleton', 'flux-progress']) {
      const { width, height } = await box(tag);
      assert.deepEqual([width, height], [16, 16], tag);
    }
    assert.equal((await box('flux-subheading')).top - (await box('flux-heading')).bottom, 16);
    assert.ok(await site.page.locator('#face').evaluate((face) => face.scrollWidth <= 16), 'the initials fit');
  });

  const screen = (sidebar) => `
    <div>
      <flux-sidebar sticky ${sidebar} class="border-e bg-zinc-50">
        <flux-sidebar-header><flux-sidebar-collapse class="lg:hidden"></flux-sidebar-collapse></flux-sidebar-header>
        <flux-sidebar-nav aria-label="Shop">
          <flux-sidebar-group heading="Platform" class="grid">
            <div><flux-sidebar-item icon="home" href="/">Dashboard</flux-sidebar-item></div>
          </flux-sidebar-group>
        </flux-sidebar-nav>
      </flux-sidebar>
      <flux-header class="lg:hidden">
        <flux-sidebar-toggle class="lg:hidden" icon="bars-2" inset="left"></flux-sidebar-toggle>
        <flux-navbar class="-mb-px max-lg:hidden"><flux-navbar-item href="/inbox">Inbox</flux-navbar-item></flux-navbar>
      </flux-header>
      <flux-main>
        <flux-heading level="1" class="truncate">${'A long title '.repeat(20)}</flux-heading>
        <flux-table><flux-table-rows><flux-table-row>
          <flux-table-cell>${'wide '.repeat(80)}</flux-table-cell><flux-table-cell id="extra" class="max-md:hidden">More</flux-table-cell>
        </flux-table-row></flux-table-rows></flux-table>
      </flux-main>
    </div>`;

  test('breakpoint classes show and hide the parts of a screen', async () => {
    const { page } = site;
    const parts = [
      page.getByRole('heading', { level: 1 }),
      page.getByRole('navigation', { name: 'Shop' }),
      page.locator('#extra'),
      page.getByRole('button', { name: 'Toggle sidebar' }),
      page.getByRole('link', { name: 'Inbox' }),
    ];
    const visible = () => Promise.all(parts.map((each) => each.isVisible()));
    await show(screen('collapsible="mobile"'));
    assert.deepEqual(
      [await visible(), (await box('flux-main')).top, await overflow()],
      [[true, true, true, false, false], 0, 0],
    );
    await page.setViewportSize({ width: 320, height: 700 });
    await eventually(visible, [true, false, false, true, false]);
    assert.deepEqual([(await box('flux-main')).width, await overflow()], [320, 0]);
  });

  test('a sidebar that cannot collapse goes above the content on a phone', async () => {
    await show(screen(''), 320);
    const [sidebar, main] = [await box('flux-sidebar'), await box('flux-main')];
    assert.deepEqual([sidebar.width, main.width, main.top, await overflow()], [320, 320, sidebar.bottom, 0]);
  });
});
