/* Runs an application's tests against the tarball, as a user would: in Vitest, with no set-up file. */
import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { pack, run } from '../package/support.js';
import { stories } from '../support/all-stories.js';

const folder = import.meta.dirname;
rmSync(join(folder, 'node_modules/flux-elements'), { recursive: true, force: true });
run(folder, 'npm', 'install', pack(), '--no-save', '--ignore-scripts', '--no-audit', '--no-fund');
mkdirSync(join(folder, '.cache'), { recursive: true });
writeFileSync(join(folder, '.cache/stories.json'), JSON.stringify(stories));

for (const environment of ['jsdom', 'happy-dom']) {
  it(`an application's tests pass on ${environment}`, () => {
    const output = run(folder, 'npx', 'vitest', 'run', 'spec.js', '--environment', environment, '--no-color');
    assert.ok(Number(output.match(/Tests +(\d+) passed/)[1]) > stories.length);
  });
}
