import { read, write } from './files.js';

/** Lists the keys of the built-in strings. A late import of `en.ts` for them would keep every string in a bundle. */
export function generateStringKeys() {
  const keys = read('src/i18n/en.ts').match(/(?<=^export const )\w+/gm);
  write('src/i18n/keys.ts', `// Written by the build from en.ts.\nexport const keys = ${JSON.stringify(keys)};\n`);
}
