import { read, write } from './files.js';

const bundled = ['heroicons', 'lit', '@lit/context', '@floating-ui/dom', '@internationalized/date', 'tailwindcss'];

/** The bundles carry other people's code, drawings and colours, so their licences go with them. */
export function writeLicenses() {
  const notices = bundled.map((name) => `${name}\n\n${read(`node_modules/${name}/LICENSE`).trim()}\n`);
  write('dist/cdn/LICENSES.txt', notices.join('\n---\n\n'));
}
