/* The two lists of controls that the adapters cannot do without. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { controlTags } from '../../scripts/build/families.js';
import { read } from '../../scripts/build/files.js';
import { readFamilies } from '../../scripts/manifest/read.js';

const elements = (await readFamilies()).flatMap(({ tags }) => tags);
const has = (members, wanted) => members.some(({ name }) => name === wanted);

test('the build finds every form control', () => {
  const controls = elements.filter(({ properties }) => has(properties, 'validity') && has(properties, 'required'));
  assert.deepEqual(controlTags().sort(), controls.map(({ tag }) => tag).sort());
});

test('Angular’s selector names every form control, in its type and in its value', () => {
  const [type, value] = read('src/adapters/angular/index.ts').match(/(?<=')flux-input,[^']+/g);
  assert.equal(type, value);
  // A radio is bound through its group, and a "select all" has no value.
  const unbound = controlTags().filter((tag) => !value.split(',').includes(tag));
  assert.deepEqual(unbound.sort(), ['flux-checkbox-all', 'flux-radio']);
});
