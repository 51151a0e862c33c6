import { list, read, write } from './files.js';

const heroicons = 'node_modules/heroicons';
const variants = { outline: '24/outline', solid: '24/solid', mini: '20/solid', micro: '16/solid' };

const compact = (svg) =>
  svg
    .replace(/ (xmlns|aria-hidden|data-slot)="[^"]*"/g, '')
    .replace(/>\s+</g, '><')
    .trim();

const folder = 'src/icons/heroicons';
const credit = '/*! Heroicons, MIT licence, (c) Tailwind Labs, Inc. */';
const indexType = 'Record<string, () => Promise<{ default: Record<string, string> }>>';

/** Each icon's drawings, by name and then by variant. */
function readIcons() {
  const icons = {};
  for (const [variant, path] of Object.entries(variants)) {
    for (const file of list(`${heroicons}/${path}`, /svg$/)) {
      (icons[file.replace('.svg', '')] ??= {})[variant] = compact(read(`${heroicons}/${path}/${file}`));
    }
  }
  return icons;
}

let known;

/** The icons that a file of `src` may draw for itself: the words that it has in quotes, of those that name one. */
function iconsIn(path, source) {
  known ??= new Set(list(`${heroicons}/${variants.outline}`, /svg$/).map((file) => file.replace('.svg', '')));
  const words = /^(components|patterns|forms)\/.*\.ts$/.test(path) && source.match(/(?<=['"])[a-z][a-z\d-]*(?=['"])/g);
  return [...new Set(words || [])].filter((word) => known.has(word));
}

/** What the build adds to a module. Under the condition `flux-own-icons` each line brings an icon, and otherwise nothing. */
export const iconImports = (path, source) =>
  iconsIn(path, source)
    .map((name) => `import '#built-in/${name}';\n`)
    .join('');

/** Writes a module per icon, and three ways to reach them. */
export function generateIcons() {
  const icons = readIcons();
  const names = Object.keys(icons);
  const generate = (file, lines) => write(`${folder}/${file}.ts`, `${[credit, ...lines].join('\n')}\n`);
  for (const name of names) write(`${folder}/files/${name}.ts`, `export default ${JSON.stringify(icons[name])};\n`);

  // `#heroicons`: an `import()` for each, which any bundler can follow.
  generate('index', [
    `export type HeroiconName = ${names.map((name) => `'${name}'`).join(' | ')};`,
    `export const heroicons: ${indexType} = {`,
    ...names.map((name) => `  '${name}': () => import('./files/${name}.js'),`),
    '};',
  ]);

  // `#heroicons` under the condition `flux-own-icons`: a table, to which each module adds the small icons that it draws.
  generate('built-in', [`export const heroicons: ${indexType} = {};`]);
  generate('none', ['export {};']);
  for (const name of new Set(list('src', /\.ts$/).flatMap((path) => iconsIn(path, read(`src/${path}`))))) {
    const { mini, micro } = icons[name];
    generate(`built-in/${name}`, [
      "import { heroicons } from '../built-in.js';",
      `heroicons['${name}'] = async () => ({ default: ${JSON.stringify({ mini, micro })} });`,
    ]);
  }

  // `flux-elements/icons`: an export for each, of which a bundler keeps those that are used.
  const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  generate('all', [
    "import type { Heroicon } from '../registry.js';",
    "export { registerIcons } from '../registry.js';",
    ...names.map((name) => `export const ${camelCase(name)}: Heroicon = ${JSON.stringify({ name, ...icons[name] })};`),
  ]);
}
