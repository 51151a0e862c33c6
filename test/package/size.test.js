import assert from 'node:assert/strict';
import { test } from 'node:test';
import { budgets } from '../../bench/budgets.js';
import { cdnSize, gzipped } from '../../bench/size.js';
import { read } from '../../scripts/build/files.js';

for (const { name, limit, measure } of budgets) {
  test(`${name} is within ${limit} bytes`, async (context) => {
    const size = await measure();
    context.diagnostic(`${size} bytes`);
    assert.ok(size > limit / 2, `${size} bytes is too few to be the whole of it`);
    assert.ok(size <= limit, `${size} bytes`);
  });
}

test('`dist/cdn/flux.js` is one request', () => {
  assert.equal(cdnSize('flux.js'), gzipped(read('dist/cdn/flux.js')));
});
