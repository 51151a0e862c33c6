import { it } from 'node:test';
import { changed, checkBindings, initial } from '../support/more-controls.js';
import { useSite } from '../support/page.js';

const site = useSite(`<script>
  window.litIssuedWarnings = new Set(['dev-mode']);
  Object.assign(window, ${JSON.stringify({ initial, changed })});
</script>`);

for (const name of ['react', 'vue', 'svelte', 'angular']) {
  it(`${name} binds the controls beyond the basic ones both ways, and keeps their types`, async () => {
    await site.show(
      `<main id="app"></main><script type="module" src="/test/frameworks/.cache/apps/${name}-more.js"></script>`,
    );
    await checkBindings(site.page);
  });
}
