/* What an import costs a page: bundled by Rolldown, which is Vite's bundler, then minified and gzipped. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { build } from 'rolldown';
import { fromRoot, root } from '../scripts/build/files.js';

export const gzipped = (contents) => gzipSync(contents, { level: 9 }).length;
const total = (all) => all.reduce((sum, contents) => sum + gzipped(contents), 0);

/** A minified stylesheet, with what it imports. */
function stylesheet(name, folder) {
  const entryPoints = [createRequire(join(folder, 'entry.js')).resolve(name)];
  return buildSync({ entryPoints, bundle: true, minify: true, write: false }).outputFiles[0].text;
}

/** Bundles `source`, and gives each file's contents by name, with the names of those that load up front. */
export async function bundle(source, { folder = root, theme } = {}) {
  const input = join(folder, 'entry.js');
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? source : null),
  };
  const options = { input, plugins: [entry], platform: 'browser', logLevel: 'silent', write: false };
  const { output } = await build({ ...options, output: { minify: true, comments: false } });
  const files = new Map(output.map(({ fileName, code }) => [fileName, code]));
  const upFront = new Set(['entry.js']);
  for (const name of upFront)
    output.find(({ fileName }) => fileName === name).imports.forEach((each) => upFront.add(each));
  if (theme) {
    files.set('theme.css', stylesheet(theme, folder));
    upFront.add('theme.css');
  }
  return { files, upFront };
}

/** The bytes that load before anything is used. */
export async function upFrontSize(source, options) {
  const { files, upFront } = await bundle(source, options);
  return total([...upFront].map((name) => files.get(name)));
}

/** The same, as esbuild splits it. */
export function esbuildSize(contents, { folder = root, theme } = {}) {
  const options = { bundle: true, minify: true, splitting: true, format: 'esm', legalComments: 'none', outdir: 'out' };
  const { metafile, outputFiles } = buildSync({
    ...options,
    stdin: { contents, resolveDir: folder },
    logLevel: 'error',
    metafile: true,
    write: false,
  });
  const upFront = new Set(['out/stdin.js']);
  for (const name of upFront) {
    for (const { kind, path } of metafile.outputs[name].imports) if (kind === 'import-statement') upFront.add(path);
  }
  const texts = [...upFront].map((name) => outputFiles.find(({ path }) => path.endsWith(name)).text);
  return total([...texts, ...(theme ? [stylesheet(theme, folder)] : [])]);
}

const cdnFile = (path) => readFileSync(fromRoot('dist/cdn', path), 'utf8');

/** A script of `dist/cdn`, with all that it imports up front. */
export function cdnSize(entry) {
  const files = new Set([entry]);
  for (const name of files)
    for (const [, path] of cdnFile(name).matchAll(/(?:from|import)\s*"\.\/(.+?)"/g)) files.add(path);
  return total([...files].map(cdnFile));
}

// prettier-ignore
const icons = ['home', 'user', 'bell', 'cog-6-tooth', 'magnifying-glass', 'envelope', 'trash', 'calendar', 'inbox', 'plus'];

/** Ten icons, and the index that leads to them. */
export const iconsSize = () => total(['index', ...icons].map((name) => cdnFile(`icons/${name}.js`)));
