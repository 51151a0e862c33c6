import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { fromRoot, list, read } from '../../scripts/build/files.js';
import { currentInterface, listedInterface, missingFrom } from '../../scripts/manifest/public-interface.js';
import { readFamilies } from '../../scripts/manifest/read.js';
import { referencePages } from '../../scripts/manifest/reference.js';

const families = await readFamilies();
const elements = families.flatMap(({ tags }) => tags);
const kinds = ['attributes', 'properties', 'methods', 'slots', 'parts', 'events', 'states', 'tokens'];

test('reads names, spellings, values and defaults from a class', () => {
  const { attributes, slots, parts } = elements.find(({ tag }) => tag === 'flux-button');
  const named = (name) => attributes.find((each) => each.name === name);
  assert.deepEqual(named('size').values, ['base', 'sm', 'xs']);
  assert.equal(named('variant').fallback, 'outline');
  assert.deepEqual([named('icon-trailing').alias, named('icon-trailing').property], ['icon:trailing', 'iconTrailing']);
  assert.equal(named('formnovalidate').type, 'boolean');
  assert.deepEqual(
    slots.map(({ name }) => name),
    ['', 'icon', 'icon-trailing'],
  );
  assert.ok(parts.some(({ name }) => name === 'control'));
});

test('everything public has a description', () => {
  const bare = elements.flatMap((element) => [
    ...(element.description ? [] : [element.tag]),
    ...kinds.flatMap((kind) =>
      element[kind].filter(({ description }) => !description).map(({ name }) => `${element.tag} ${kind}: ${name}`),
    ),
  ]);
  assert.deepEqual(bare, []);
});

test('nothing that was released has gone', () => {
  assert.deepEqual(missingFrom(currentInterface(families), listedInterface()), []);
});

test('everything public is on the list', () => {
  assert.deepEqual(missingFrom(listedInterface(), currentInterface(families)), [], 'Run `npm run docs`.');
});

test('the reference pages are current', async () => {
  const pages = await referencePages(families);
  const stale = Object.keys(pages).filter((path) => !existsSync(fromRoot(path)) || read(path) !== pages[path]);
  const spare = list('docs/reference', /md$/).filter((file) => !pages[`docs/reference/${file}`]);
  assert.deepEqual([...stale, ...spare], [], 'Run `npm run docs`.');
});
