/* A token that is misspelled or left over fails in silence, so every one is accounted for. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { list, read } from '../../scripts/build/files.js';

const built = list('dist', /^(?!cdn\/|icons\/heroicons).*\.js$|^preload\.css$/)
  .map((path) => read(`dist/${path}`))
  .join('\n');
const found = (text, pattern) => new Set([...text.matchAll(pattern)].map(([, name]) => name));
const without = (names, others) => [...names].filter((name) => !others.has(name)).sort();

const readTokens = found(built, /var\((--[\w-]+)/g);
/** Declared in CSS, or named in a script. */
const setTokens = found(built, /(?<!var\()(--[\w-]+)(?=:|['"`]|\$\{)/g);
const starting = (names, prefix) => [...names].filter((name) => name.startsWith(prefix));
/** A script sets `--_start-2` as `--_start-${n}`. */
const stem = (name) => name.replace(/(?<=-)\d+$/, '');

test('each public token that is read is documented, and each that is documented is in use', () => {
  const docs = ['theming.md', ...list('docs/reference', /md$/).map((file) => `reference/${file}`)];
  const documented = found(docs.map((file) => read(`docs/${file}`)).join(), /`(--flux-[\w-]+)`/g);
  assert.ok(documented.has('--flux-radius'));
  assert.deepEqual(without(starting(readTokens, '--flux-'), documented), []);
  assert.deepEqual(without(documented, new Set([...readTokens, ...setTokens])), []);
});

test('each internal token that is read is set, and each that is set is read', () => {
  const [reads, sets] = [readTokens, setTokens].map((names) => new Set(starting(names, '--_').map(stem)));
  assert.deepEqual(without(reads, sets), []);
  assert.deepEqual(without(sets, reads), []);
});

test('the themes set tokens that are read, and nothing else', () => {
  assert.deepEqual(without(found(read('examples/themes.css'), /^ +([\w-]+):/gm), readTokens), []);
});
