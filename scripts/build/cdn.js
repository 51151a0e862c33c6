import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'rolldown';
import { fromRoot, list } from './files.js';

const bundle = (input, output, options) =>
  build({
    input,
    platform: 'neutral',
    logLevel: 'silent',
    ...options,
    output: { minify: true, comments: false, ...output },
  });

/** Icons are files of their own under their own names, which every entry shares. */
const buildIcons = () =>
  bundle({ index: fromRoot('dist/icons/fetch.js') }, { dir: fromRoot('dist/cdn/icons'), chunkFileNames: '[name].js' });

const sharedIcons = {
  name: 'shared-icons',
  resolveId: (source) => (source === './fetch.js' ? { id: './icons/index.js', external: true } : null),
};

/**
 * Lit's build for Node.js is its build for browsers, with guards for a missing DOM. With it, and an empty class in place
 * of its whole imitation of the DOM, a server can import these scripts too.
 */
const withoutDom = {
  name: 'without-dom',
  resolveId: (source) => (source.startsWith('@lit-labs/ssr-dom-shim') ? '\0no-dom' : null),
  load: (id) => (id === '\0no-dom' ? 'export class HTMLElement {} export const customElements = undefined;' : null),
};

/** Keeps the tooltip's code in a script that has every family. Fetched apart, it would split that script in two. */
const withTooltip = {
  name: 'with-tooltip',
  transform(code, id) {
    if (id === fromRoot('dist/overlay/tooltip.js')) return { code, moduleSideEffects: true };
    return id === fromRoot('dist/cdn-entries/flux.js') ? `${code}import '../overlay/tooltip.js';` : null;
  },
};

/** Bundles what a page loads with no bundler of its own. */
export async function buildCdn() {
  rmSync(fromRoot('dist/cdn'), { recursive: true, force: true });
  await buildIcons();

  // One build an entry: built together, they would share chunks, and each would cost a page several requests.
  for (const entry of list('dist/cdn-entries', /^(?!families)[^/]+\.js$/)) {
    const name = basename(entry, '.js');
    const output = {
      dir: fromRoot('dist/cdn'),
      format: name === 'appearance' ? 'iife' : 'esm',
      chunkFileNames: '[name]-[hash].js',
      postBanner: '/*! Licences: LICENSES.txt */',
    };
    const options = {
      resolve: { conditionNames: ['node', 'import', 'default'] },
      plugins: [sharedIcons, withoutDom, withTooltip],
      makeAbsoluteExternalsRelative: false,
      preserveEntrySignatures: 'strict',
    };
    await bundle({ [name]: fromRoot('dist/cdn-entries', entry) }, output, options);
  }
}
