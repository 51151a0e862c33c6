/* The rules of `docs/architecture.md` that no linter sees. */
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { families, familyExports } from '../../scripts/build/families.js';
import { fromRoot, list, packageJson, read } from '../../scripts/build/files.js';
import { readFamilies } from '../../scripts/manifest/read.js';

const declared = await readFamilies();

test('each family has its entry, its stories and its tests', () => {
  const exported = Object.entries(packageJson.exports).filter(([, path]) => /^\.\/dist\/components\//.test(path));
  assert.deepEqual(Object.fromEntries(exported), familyExports(), 'Run `npm run docs`.');
  const files = families().flatMap(({ name }) => [`stories/${name}.stories.js`, `test/components/${name}.test.js`]);
  assert.deepEqual(
    files.filter((file) => !existsSync(fromRoot(file))),
    [],
  );
});

test('each family registers the tags that it declares', () => {
  const tags = (elements) => elements.map(({ tag }) => tag).sort();
  assert.deepEqual(
    families().map(({ elements }) => tags(elements)),
    declared.map((family) => tags(family.tags)),
  );
});

test('no element is more than four named classes deep', () => {
  const deep = declared.flatMap(({ tags }) => tags).filter(({ namedClasses }) => namedClasses.length > 4);
  assert.deepEqual(
    deep.map(({ namedClasses }) => namedClasses.join(' > ')),
    [],
  );
});

test('the map of each script leads to the source', () => {
  for (const script of list('dist/cdn', /^[^/]+\.js$/)) {
    assert.match(read(`dist/cdn/${script}`), RegExp(`sourceMappingURL=${script}\\.map\\s*$`));
  }
  const { sources, sourcesContent } = JSON.parse(read('dist/cdn/flux.js.map'));
  const source = 'src/components/badge/badge.ts';
  assert.equal(sourcesContent[sources.findIndex((path) => path.endsWith(source))], read(source));
});

test('no style waits for `:enabled` on a tag that is no form control, where it never matches', async () => {
  const classes = Object.entries(await import('../../dist/classes.js'));
  const waits = ({ styles = [] }) => /:host\([^{,]*:enabled/.test([styles].flat(Infinity).join(''));
  assert.deepEqual(
    classes.filter(([, element]) => waits(element) && !element.formAssociated).map(([name]) => name),
    [],
  );
});
