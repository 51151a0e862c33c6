import assert from 'node:assert/strict';
import { test } from 'node:test';
import { budgets } from '../../bench/budgets.js';
import { cdnSize, gzipped } from '../../bench/size.js';
import { read } from '../../scripts/build/files.js';

const limits = JSON.parse(read('bench/budgets.json'));

for (const { name, measure } of budgets) {
  const limit = limits[name];
  test(`${name} is within ${limit} bytes`, async (context) => {
    assert.ok(limit, `Run \`npm run budgets -- ${name}\`.`);
    const size = await measure();
    context.diagnostic(`${size} bytes`);
    assert.ok(size > limit / 2, `${size} bytes is too few to be the whole of it`);
    assert.ok(size <= limit, `${size} bytes`);
  });
}

test('`dist/cdn/flux.js` is one request', () => {
  assert.equal(cdnSize('flux.js'), gzipped(read('dist/cdn/flux.js')));
});
