import { readdirSync } from 'node:fs';
import { fromRoot, read, write } from './files.js';

const bundled = [
  'heroicons',
  'lit',
  '@lit/context',
  '@floating-ui/dom',
  '@internationalized/date',
  'd3-array',
  'd3-path',
  'd3-shape',
  'd3-time',
  'tailwindcss',
];

/** The libraries of the editor, the phone and the flags. Tiptap's packages share a licence, as do ProseMirror's. */
const late = [
  '@tiptap/core',
  'prosemirror-view',
  'orderedmap',
  'rope-sequence',
  'w3c-keyname',
  'linkifyjs',
  'libphonenumber-js',
  'country-flag-icons',
];

const licenseOf = (name) =>
  read(
    `node_modules/${name}/${readdirSync(fromRoot('node_modules', name)).find((file) => /^licen[cs]e(\.md)?$/i.test(file))}`,
  );

/** The bundles carry other people's code, drawings and colours, so their licences go with them. */
export function writeLicenses() {
  const notices = [...bundled, ...late].map((name) => `${name}\n\n${licenseOf(name).trim()}\n`);
  notices.push(`libphonenumber's metadata\n\n${read('node_modules/libphonenumber-js/LICENSE.Apache').trim()}\n`);
  // Maskito's package names its licence, and has no copy of it.
  notices.push(`@maskito/core\n\n${read('scripts/build/apache-2.0.txt').trimEnd()}\n`);
  write('dist/cdn/LICENSES.txt', notices.join('\n---\n\n'));
}
