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

/** Every word that the source has in quotes, among which are the icons that elements draw for themselves. */
const quotedWords = () =>
  new Set(
    list('src', /^(components|patterns|forms)\/.*\.ts$/).flatMap(
      (path) => read(`src/${path}`).match(/(?<=['"])[a-z][a-z\d-]*(?=['"])/g) ?? [],
    ),
  );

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

  // `#heroicons` under the condition `flux-own-icons`: one file of the small icons that elements draw.
  const words = quotedWords();
  generate('built-in', [
    `export const heroicons: ${indexType} = {`,
    ...names
      .filter((name) => words.has(name))
      .map((name) => {
        const { mini, micro } = icons[name];
        return `  '${name}': async () => ({ default: ${JSON.stringify({ mini, micro })} }),`;
      }),
    '};',
  ]);

  // `flux-elements/icons`: an export for each, of which a bundler keeps those that are used.
  const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  generate('all', [
    "import type { Heroicon } from '../registry.js';",
    "export { registerIcons } from '../registry.js';",
    ...names.map((name) => `export const ${camelCase(name)}: Heroicon = ${JSON.stringify({ name, ...icons[name] })};`),
  ]);
}
