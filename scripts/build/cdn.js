import { build } from 'esbuild';
import { rmSync } from 'node:fs';
import { fromRoot, list, root } from './files.js';

const shared = { absWorkingDir: root, bundle: true, minify: true, format: 'esm', target: 'es2022', logLevel: 'error' };

/** Icons are files of their own under their own names, which every entry shares. */
const externalIcons = (prefix) => ({
  name: 'external-icons',
  setup: (bundler) =>
    bundler.onResolve({ filter: /heroicons\/index\.js$/ }, () => ({ path: `${prefix}icons/index.js`, external: true })),
});

/** Bundles what a page loads with no bundler of its own. */
export async function buildCdn() {
  rmSync(fromRoot('dist/cdn'), { recursive: true, force: true });
  const icons = list('dist/icons/heroicons', /\.js$/).map((file) => `dist/icons/heroicons/${file}`);
  await build({ ...shared, bundle: false, entryPoints: icons, outdir: 'dist/cdn/icons' });

  // One build an entry: built together, they would share chunks, and each would cost a page several requests.
  for (const entry of list('dist/cdn-entries', /^(?!families)[^/]+\.js$/)) {
    await build({
      ...shared,
      entryPoints: [`dist/cdn-entries/${entry}`],
      outdir: 'dist/cdn',
      legalComments: 'none',
      banner: { js: '/*! Licences: LICENSES.txt */' },
      chunkNames: 'chunk-[hash]',
      ...(entry === 'appearance.js' ? { format: 'iife' } : { splitting: true }),
      plugins: [externalIcons('./')],
    });
  }
}
