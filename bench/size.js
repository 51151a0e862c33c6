/* What an import costs a page: bundled, minified and gzipped, leaving out what loads only on use. */
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { fromRoot, root } from '../scripts/build/files.js';

export const gzipped = (contents) => gzipSync(contents, { level: 9 }).length;

/** Bundles `source`, and gives each file's contents by name, with the names of those that load up front. */
export async function bundle(source, resolveDir = root) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir },
    absWorkingDir: root,
    outdir: 'out',
    entryNames: 'entry',
    ...{
      bundle: true,
      minify: !process.env.RAW,
      splitting: true,
      format: 'esm',
      target: 'es2022',
      legalComments: 'none',
    },
    ...{ write: false, metafile: true, logLevel: 'error' },
  });
  const upFront = new Set(['out/entry.js', 'out/entry.css'].filter((name) => metafile.outputs[name]));
  for (const name of upFront) {
    for (const { path, kind } of metafile.outputs[name].imports) if (kind === 'import-statement') upFront.add(path);
  }
  const contents = (name) => outputFiles.find(({ path }) => path === fromRoot(name)).contents;
  return { files: new Map(Object.keys(metafile.outputs).map((name) => [name, contents(name)])), upFront, metafile };
}

export async function upFrontSize(source, resolveDir) {
  const { files, upFront } = await bundle(source, resolveDir);
  return [...upFront].reduce((sum, name) => sum + gzipped(files.get(name)), 0);
}
