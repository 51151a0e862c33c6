/* The controls beyond the basic ones under Alpine and htmx, in the markup that the Laravel app has. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { read } from '../../scripts/build/files.js';
import { changed, checkBindings, initial } from '../support/more-controls.js';
import { useSite } from '../support/page.js';

const controls = read('test/livewire/app/views/product.blade.php')
  .match(/.*wire:model\.live.*/g)
  .join('');
const site = useSite('<meta charset="utf-8"><script type="module" src="/dist/cdn/flux.js"></script>');

it('Alpine binds them both ways, and keeps their types', async () => {
  await site.show(`<script defer src="/node_modules/alpinejs/dist/cdn.js"></script>
    <div x-data='{ values: ${JSON.stringify(initial)} }'>${controls.replaceAll('wire:model.live', 'x-model')}
      <button id="change" x-on:click='values = ${JSON.stringify(changed)}'>Change</button>
      <output id="values" x-text="JSON.stringify(values)"></output>
    </div>`);
  await checkBindings(site.page);
});

for (const version of [2, 4]) {
  it(`htmx ${version} sends what a form would, from the form and from outside it`, async () => {
    const { page } = site;
    await site.show(`<script src="/node_modules/htmx${version}/dist/htmx.js"></script><script type="module" src="/dist/cdn/htmx.js"></script>
      <form hx-post="/hold" hx-swap="none">${controls.replaceAll('wire:model.live="values.', 'name="')}<button>Inside</button></form>
      <button hx-post="/hold" hx-swap="none" hx-include="form > [name]:not(flux-stepper, flux-split-panel)">Outside</button>`);
    const values = { ...initial, pillbox: ['b', 'a'], tree: ['x', 'y'] };
    await page.evaluate((all) => {
      for (const [id, value] of Object.entries(all))
        document.getElementById(id)[id === 'toggle' ? 'checked' : 'value'] = value;
    }, values);
    for (const name of ['Inside', 'Outside']) {
      await page.getByRole('button', { name }).click();
      const { body, reply } = await site.next();
      reply('', 204);
      assert.deepEqual(
        decodeURIComponent(body).split('&').sort(),
        'slider=40&range=20&range=80&toggle=on&rating=3&color=#ff0000&number=1.5&phone=+12015550123&editor=<p>Old</p>&composer=Hi&pillbox=b&pillbox=a&tree=x&tree=y'
          .split('&')
          .sort(),
        name,
      );
      await page.waitForFunction(() => !document.querySelector('[data-loading]'));
    }
  });
}
