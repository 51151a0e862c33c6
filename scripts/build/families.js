import { list, read, write } from './files.js';

/** Each family's name, and the tags that it registers. */
export const families = () =>
  list('src/components', /^[^/]+\/index\.ts$/).map((path) => ({
    name: path.split('/')[0],
    tags: [...new Set(read(`src/components/${path}`).match(/(?<=')flux-[\w-]+(?=':)/g))],
  }));

/** Writes the table that the autoloader finds a tag's family in. */
export function generateFamilyTable() {
  const row = ({ name, tags }) =>
    `  [${JSON.stringify(tags.map((tag) => tag.slice(5)))}, () => import('../components/${name}/index.js')],\n`;
  write(
    'src/cdn/families.ts',
    `export const families: [string[], () => Promise<unknown>][] = [\n${families().map(row).join('')}];\n`,
  );
}
