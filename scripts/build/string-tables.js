/*
 * For the export condition `flux-own-icons`, which asks for a bundle of few files. In place of a file for each language,
 * each module that says something gets one late file, with its own strings in every language.
 */
import { rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { fromRoot, list, read, write } from './files.js';

const folder = 'dist/i18n/tables';
const nameOf = (path) => path.replace(/\.ts$/, '').replaceAll('/', '-');
const keysIn = (source) => [...new Set(source.match(/(?<=\bstrings\.)\w+/g))];
const speaks = (source) => source.includes('/i18n/en.js');

/** What the build adds to a module. Without the condition it brings nothing. */
export const stringImport = (path, source) => (speaks(source) ? `import '#strings/${nameOf(path)}';\n` : '');

/** It needs the built modules. */
export async function writeStringTables() {
  const languages = [];
  for (const file of list('dist/i18n/languages', /\.js$/)) {
    const { default: strings } = await import(pathToFileURL(fromRoot('dist/i18n/languages', file)));
    languages.push([file.replace('.js', '').toLowerCase(), strings]);
  }

  rmSync(fromRoot(folder), { recursive: true, force: true });
  for (const path of list('src', /\.ts$/).filter((each) => speaks(read(`src/${each}`)))) {
    const [name, keys] = [nameOf(path), keysIn(read(`src/${path}`))];
    const table = languages.map(([tag, strings]) => [tag, Object.fromEntries(keys.map((key) => [key, strings[key]]))]);
    write(`${folder}/${name}.table.js`, `export default ${JSON.stringify(Object.fromEntries(table))};\n`);
    write(
      `${folder}/${name}.js`,
      `import { addTable } from '../by-module.js';\naddTable(${JSON.stringify(keys)}, () => import('./${name}.table.js'));\n`,
    );
  }
}
