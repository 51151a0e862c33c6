import { createHash } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { posix } from 'node:path';
import { fromRoot, list, packageJson, read, write } from './files.js';
import { iconImports } from './icons.js';
import { stringImport } from './string-tables.js';

const cacheFile = '.cache/modules.json';
const hash = (...texts) => createHash('sha1').update(texts.join('\0')).digest('hex');

// Each compiler is imported only when there is work for it, which keeps a build of nothing quick.
async function compile(source, path) {
  if (path.endsWith('.ts')) return (await import('./typescript.js')).compileTypeScript(source, path);
  const css = await (await import('./styles.js')).compileStyles(source, fromRoot('src', path));
  return {
    code: `import { unsafeCSS } from 'lit';\nexport default /* @__PURE__ */ unsafeCSS(${JSON.stringify(css)});\n`,
    map: { version: 3, names: [], sourcesContent: [source], mappings: ';AAAA' },
  };
}

async function writeModule(target, source, path) {
  const { code, map } = await compile(source, path);
  // An icon's source is the same as its module.
  if (path.startsWith('icons/heroicons/')) return write(target, code);
  const file = posix.basename(target);
  const sources = [posix.relative(posix.dirname(target), `src/${path}`)];
  write(target, `${code}${iconImports(path, source)}${stringImport(path, source)}//# sourceMappingURL=${file}.map\n`);
  write(`${target}.map`, JSON.stringify({ ...map, file, sources }));
}

/** Writes one module in `dist` for each source file, compiling only what changed. It gives a hash of them all. */
export async function buildModules() {
  const tools = list('scripts/build', /\.js$/).map((name) => `scripts/build/${name}`);
  const settings = ['src/theme/reference.css', 'tailwind.config.ts', 'tsconfig.json', 'package-lock.json'];
  const salt = hash(packageJson.version, ...[...tools, ...settings].map(read));
  const before = existsSync(fromRoot(cacheFile)) ? JSON.parse(read(cacheFile)) : {};
  const now = {};

  for (const path of list('src', /(?<!\.d)\.ts$|(?<!theme\/reference|\/preload|^page\/.*)\.css$/)) {
    const source = read(`src/${path}`);
    const target = `dist/${path.replace(/^cdn\//, 'cdn-entries/').replace(/\.ts$/, '')}.js`;
    now[target] = hash(salt, source);
    if (before[target] === now[target] && existsSync(fromRoot(target))) continue;
    try {
      await writeModule(target, source, path);
    } catch (error) {
      throw new Error(`src/${path}: ${error.message}`, { cause: error });
    }
  }

  for (const target of Object.keys(before).filter((each) => !now[each])) {
    for (const file of [target, `${target}.map`, target.replace(/js$/, 'd.ts')])
      rmSync(fromRoot(file), { force: true });
  }
  write(cacheFile, JSON.stringify(now));
  return hash(...Object.values(now)).slice(0, 8);
}
