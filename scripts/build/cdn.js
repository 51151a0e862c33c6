import { existsSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'rolldown';
import { asClassicScript } from './classic-script.js';
import { shareEntryExports } from './entry-exports.js';
import { fromRoot } from './files.js';
import { writeFlags } from './flags.js';
import { loadLateFiles } from './late-files.js';
import { groupSharedModules } from './shared-files.js';
import { stylesFirst } from './styles-first.js';

/** The scripts of `dist/cdn`, and the module that each is made from. */
const scripts = {
  flux: 'cdn-entries/flux.js',
  autoload: 'cdn-entries/autoload.js',
  appearance: 'cdn-entries/appearance.js',
  alpine: 'adapters/alpine/index.js',
  htmx: 'adapters/htmx/index.js',
  laravel: 'adapters/livewire/laravel/script.js',
  livewire: 'adapters/livewire/script.js',
  turbo: 'adapters/turbo/index.js',
};

/** The scripts that also, or only, come as classic ones, which run before the page goes on. */
const classicScripts = { flux: 'flux.classic.js', laravel: 'laravel.js' };

const licence = '/*! Licences: LICENSES.txt */';

const bundle = (input, output, options) =>
  build({
    input,
    platform: 'neutral',
    logLevel: 'silent',
    ...options,
    output: { minify: true, comments: false, ...output },
  });

/** Icons are files of their own under their own names, which every script shares. */
const buildIcons = () =>
  bundle(fromRoot('dist/icons/heroicons/index.js'), { dir: fromRoot('dist/cdn/icons'), chunkFileNames: '[name].js' });

const sharedFolders = { '#heroicons': './icons/index.js', '#flags': './flags/index.js' };

const sharedIcons = {
  name: 'shared-icons',
  resolveId: (source) => (Object.hasOwn(sharedFolders, source) ? { id: sharedFolders[source], external: true } : null),
};

/** Has a bundle's map lead on to the source, through the map of each module. */
const moduleMaps = {
  name: 'module-maps',
  load: (id) =>
    !id.startsWith('\0') && existsSync(`${id}.map`)
      ? { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }
      : null,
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

/** Bundles what a page loads with no bundler of its own. `buildId` tells this build from any other. */
export async function buildCdn(buildId) {
  rmSync(fromRoot('dist/cdn'), { recursive: true, force: true });
  await buildIcons();
  writeFlags('dist/cdn/flags');

  // One build a script: built together, they would share files, and each would cost a page several requests.
  for (const [name, module] of Object.entries(scripts)) {
    const output = {
      dir: fromRoot('dist/cdn'),
      format: name === 'appearance' ? 'iife' : 'esm',
      // The autoloader lists these files. A hash for each would not compress, and one for the build does.
      chunkFileNames: `[name]-${name}-${buildId}.js`,
      postBanner: licence,
      sourcemap: true,
    };
    const key = `flux.${name}.${buildId}`;
    const options = {
      resolve: { conditionNames: ['node', 'import', 'default'], mainFields: ['module', 'main'] },
      plugins: [sharedIcons, withoutDom, moduleMaps, shareEntryExports(key), loadLateFiles(key)],
      makeAbsoluteExternalsRelative: false,
      preserveEntrySignatures: 'allow-extension',
    };
    if (name === 'flux') options.plugins.push(stylesFirst);
    if (name === 'autoload') {
      const { plugin, codeSplitting } = groupSharedModules();
      options.plugins.push(plugin);
      output.codeSplitting = codeSplitting;
    }
    await bundle({ [name]: fromRoot('dist', module) }, output, options);
  }

  for (const [name, file] of Object.entries(classicScripts)) {
    const output = { file: fromRoot('dist/cdn', file), format: 'iife', postBanner: licence, sourcemap: true };
    await bundle(fromRoot(`dist/cdn/${name}.js`), output, { plugins: [moduleMaps, asClassicScript] });
  }
}
