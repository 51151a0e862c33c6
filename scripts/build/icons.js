import { list, read, write } from './files.js';

const heroicons = 'node_modules/heroicons';
const variants = { outline: '24/outline', solid: '24/solid', mini: '20/solid', micro: '16/solid' };

const compact = (svg) =>
  svg
    .replace(/ (xmlns|aria-hidden|data-slot)="[^"]*"/g, '')
    .replace(/>\s+</g, '><')
    .trim();

/** Writes a module per icon, and an index of `import()` calls that any bundler can follow. */
export function generateIcons() {
  const drawn = Object.entries(variants).map(([variant, folder]) => [variant, list(`${heroicons}/${folder}`, /svg$/)]);
  const names = drawn[0][1].map((file) => file.replace('.svg', ''));

  for (const name of names) {
    const drawings = drawn
      .filter(([, files]) => files.includes(`${name}.svg`))
      .map(([variant]) => `${variant}: '${compact(read(`${heroicons}/${variants[variant]}/${name}.svg`))}'`);
    write(`src/icons/heroicons/${name}.ts`, `export default { ${drawings.join(', ')} };\n`);
  }

  write(
    'src/icons/heroicons/index.ts',
    `/*! Heroicons, MIT licence, (c) Tailwind Labs, Inc. */
export type HeroiconName = ${names.map((name) => `'${name}'`).join(' | ')};
export const heroicons: Record<string, () => Promise<{ default: Record<string, string> }>> = {
${names.map((name) => `  '${name}': () => import('./${name}.js'),`).join('\n')}
};
`,
  );
}
