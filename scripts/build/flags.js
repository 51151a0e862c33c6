import { list, read, write } from './files.js';

const source = 'node_modules/country-flag-icons/3x2';

/** Writes a module for each flag into a folder, and an `import()` of each, which any bundler can follow. */
export function writeFlags(folder) {
  const codes = list(source, /^[A-Z]{2}(-[A-Z]+)?\.svg$/).map((file) => file.replace('.svg', ''));
  for (const code of codes) {
    const svg = read(`${source}/${code}.svg`).replace(/ xmlns="[^"]*"/, ' preserveAspectRatio="xMidYMid slice"');
    write(`${folder}/flag-${code.toLowerCase()}.js`, `export default ${JSON.stringify(svg.trim())};\n`);
  }
  const entries = codes.map((code) => `'${code}':()=>import('./flag-${code.toLowerCase()}.js')`);
  const credit = '/*! country-flag-icons, MIT licence, (c) @catamphetamine */';
  write(`${folder}/index.js`, `${credit}\nexport const flags={${entries.join()}};\n`);
}
