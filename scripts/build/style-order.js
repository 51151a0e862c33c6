/*
 * A bundler lays modules out in the order of their imports, and styles compress better together than spread among the
 * code. So some modules begin by importing a list of styles. The list exports no name, and only what is used is kept.
 */
import { posix } from 'node:path';
import { list, write } from './files.js';

const everything = { file: 'all-styles.js', folders: '.*' };
const core = {
  file: 'core-styles.js',
  folders: 'element|forms|overlay|theme|components/(button|input|field|tabs|menu|tooltip|modal)',
};

// Every family imports `define.ts` first. Its list is short, for a page that loads the modules unbundled.
const lists = { 'index.ts': everything, 'cdn/flux.ts': everything, 'element/define.ts': core };

/** The line that a source file's module begins with, if any. */
export const styleOrderOf = (path) =>
  lists[path] ? `export * from './${posix.relative(posix.dirname(path), lists[path].file)}';\n` : '';

export function writeStyleOrders() {
  for (const { file, folders } of [everything, core]) {
    const paths = list('dist', new RegExp(`^(${folders})/[^/]+\\.css\\.js$`));
    write(`dist/${file}`, paths.map((path) => `export * from './${path}';\n`).join(''));
  }
}
