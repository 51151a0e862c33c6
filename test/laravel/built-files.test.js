import assert from 'node:assert/strict';
import { it } from 'node:test';
import { packageJson, read } from '../../scripts/build/files.js';
import { builtFiles } from '../../scripts/laravel/built-files.js';

it("the Composer package has today's build, and the same version", async () => {
  for (const [path, text] of Object.entries(await builtFiles())) {
    assert.ok(read(path) === text, `${path} is out of date. Run "npm run build:laravel", and commit it.`);
  }
  assert.equal(JSON.parse(read('composer.json')).version, packageJson.version);
});
