/* Each framework's own checker reads its app and a `Types` file, in which just the lines that say "wrong" must fail. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { it } from 'node:test';

const fromTsc = /^(\S+)\((\d+),\d+\): error/gm;
const checkers = {
  'react/Types.tsx': { command: ['tsc'], errors: fromTsc },
  'vue/Types.vue': { command: ['vue-tsc'], errors: fromTsc },
  'svelte/Types.svelte': { command: ['svelte-check', '--output', 'machine'], errors: /ERROR "(\S+)" (\d+):/g },
};

for (const [path, { command, errors }] of Object.entries(checkers)) {
  it(`${command[0]} passes right markup, an app's own variant and icon included, and finds each mistake`, () => {
    const file = join(import.meta.dirname, path);
    const program = join(import.meta.dirname, 'node_modules/.bin', command[0]);
    const { stdout, stderr } = spawnSync(program, command.slice(1), { cwd: join(file, '..'), encoding: 'utf8' });
    const found = new Set([...stdout.matchAll(errors)].map(([, name, line]) => `${name}:${line}`));
    const lines = readFileSync(file, 'utf8').split('\n');
    const wrong = lines.flatMap((line, at) => (line.includes('wrong') ? `${basename(file)}:${at + 1}` : []));
    assert.deepEqual([...found], wrong, stdout + stderr);
  });
}
