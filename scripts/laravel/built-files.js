/* What the Composer package needs of a build. Composer runs none, so these files are committed. */
import { createHash } from 'node:crypto';
import { pathToFileURL } from 'node:url';
import { fromRoot, list, read } from '../build/files.js';
import { readFamilies } from '../manifest/read.js';

const built = (path) => import(pathToFileURL(fromRoot('dist', path)));

/** The two scripts, the late files that they lead to, and the folders of icons and flags. */
function servedFiles() {
  const all = list('dist/cdn', /(?<!\.map)$/).filter((path) => /\.\w+$/.test(path));
  const paths = new Set(['flux.classic.js', 'laravel.js', 'LICENSES.txt']);
  for (const path of paths) {
    const text = read(`dist/cdn/${path}`);
    for (const late of all) if (!late.includes('/') && text.includes(`./${late}`)) paths.add(late);
  }
  return [...paths, ...all.filter((path) => path.includes('/'))]
    .sort()
    .map((path) => [path, read(`dist/cdn/${path}`).replace(/\n\/\/# sourceMappingURL=.*\n?$/, '')]);
}

/** `flag` is one of ours, `switch` is text that may be "false", and `text` is any other. */
function typeOf({ type, values = [], description }) {
  if (/^boolean( \| null)?$/.test(type)) return 'flag';
  return values.includes('false') || /`false`/.test(description) ? 'switch' : 'text';
}

function describe({ attributes, slots }) {
  const spelled = attributes.flatMap((each) => [each.name, each.alias ?? []].flat().map((name) => [name, each]));
  // Users add variants, and a list that takes any text is no closed one.
  const isClosed = ({ values, type, declaration = '' }) =>
    values?.length && !declaration.includes('Variant<') && !/\b(string|number|boolean)\b/.test(type);
  return {
    attributes: Object.fromEntries(spelled.map(([name, each]) => [name, typeOf(each)])),
    values: Object.fromEntries(spelled.filter(([, each]) => isClosed(each)).map(([name, each]) => [name, each.values])),
    slots: slots.map(({ name }) => name).filter(Boolean),
  };
}

/** A value as PHP, with a line for each entry of its first `depth` levels. */
function php(value, depth = 0) {
  if (typeof value === 'string') return `'${value.replace(/['\\]/g, '\\$&')}'`;
  const entries = Object.entries(value).map(
    ([key, each]) => `${Array.isArray(value) ? '' : `${php(key)} => `}${php(each, depth - 1)}`,
  );
  return depth > 0 ? `[\n${entries.join(',\n')},\n]` : `[${entries.join(', ')}]`;
}

/** Each file's text, by its path. It needs a build. */
export async function builtFiles() {
  const scripts = servedFiles()
    .map((entry) => `${JSON.stringify(entry)}\n`)
    .join('');
  const tags = (await readFamilies()).flatMap((family) => family.tags);
  const api = {
    version: createHash('sha256').update(scripts).digest('hex').slice(0, 12),
    tags: Object.fromEntries(tags.map((each) => [each.tag.replace('flux-', ''), describe(each)])),
    icons: ['loading', ...Object.keys((await built('icons/heroicons/index.js')).heroicons)],
    strings: Object.assign({}, ...Object.values(await built('i18n/en.js'))),
  };
  return {
    'laravel/dist/api.php': `<?php\n\n// Written by \`npm run build:laravel\`.\nreturn ${php(api, 2)};\n`,
    'laravel/dist/scripts.jsonl': scripts,
    'laravel/dist/tailwind.css': read('dist/tailwind.css'),
  };
}
