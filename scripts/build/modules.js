import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { fromRoot, list, packageJson, read, root, write } from './files.js';
import { privateProperties } from './short-names.js';
import { styleOrderOf, writeStyleOrders } from './style-order.js';

const cacheFile = '.cache/modules.json';
const hash = (...texts) => createHash('sha1').update(texts.join('\0')).digest('hex');

async function compileModule(source, path) {
  if (path.endsWith('.ts'))
    return (await import('./typescript.js')).compileTypeScript(styleOrderOf(path) + source, path);
  const css = await (await import('./styles.js')).compileStyles(source, fromRoot('src', path));
  return `import { unsafeCSS } from 'lit';\nexport default /* @__PURE__ */ unsafeCSS(${JSON.stringify(css)});\n`;
}

/**
 * For a module that is fetched on need, and whose imports keep any state in `shared()`. It gets its own copy of
 * them, since some bundlers would move each out of a page's first file into a request of its own.
 */
async function bundleStandalone(path) {
  const contents = await compileModule(read(`src/${path}.ts`), `${path}.ts`);
  const stdin = { contents, resolveDir: fromRoot('dist', path, '..') };
  const { outputFiles } = await build({ stdin, absWorkingDir: root, bundle: true, format: 'esm', write: false });
  write(`dist/${path}.js`, outputFiles[0].text);
}

/** Writes one module in `dist` for each source file, compiling only what changed. */
export async function buildModules() {
  const tools = [
    'scripts/build/modules.js',
    'scripts/build/short-names.js',
    'scripts/build/style-order.js',
    'scripts/build/styles.js',
    'scripts/build/typescript.js',
    'src/theme/reference.css',
  ];
  const settings = ['tailwind.config.ts', 'tsconfig.json', 'package-lock.json'];
  const salt = hash(packageJson.version, ...privateProperties, ...[...tools, ...settings].map(read));
  const before = existsSync(fromRoot(cacheFile)) ? JSON.parse(read(cacheFile)) : {};
  const now = {};

  for (const path of list('src', /(?<!\.d)\.ts$|(?<!theme\/reference|^page\/.*)\.css$/)) {
    const source = read(`src/${path}`);
    const target = `dist/${path.replace(/^cdn\//, 'cdn-entries/').replace(/\.ts$/, '')}.js`;
    now[target] = hash(salt, source);
    if (before[target] === now[target] && existsSync(fromRoot(target))) continue;
    try {
      write(target, await compileModule(source, path));
    } catch (error) {
      throw new Error(`src/${path}: ${error.message}`, { cause: error });
    }
  }

  for (const target of Object.keys(before)) if (!now[target]) rmSync(fromRoot(target), { force: true });
  writeStyleOrders();
  for (const path of ['loading/form-post', 'components/modal/shortcut']) await bundleStandalone(path);
  write(cacheFile, JSON.stringify(now));
}
