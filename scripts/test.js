// `npm test` runs the components and the whole pages. `npm test -- button select` runs only those families.
import { spawnSync } from 'node:child_process';
import { list, root } from './build/files.js';

const families = process.argv.slice(2);
const passes = (...args) => spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status === 0;

const pages = list('test/e2e', /^[^/]+\.test\.js$/).map((file) => `test/e2e/${file}`);
const builds = [['scripts/build.js'], ...(families.length ? [] : [['scripts/types.js']])];
const suites = [
  ['scripts/test-components.js', ...families],
  ...(families.length ? [] : [['--test', '--test-concurrency=2', ...pages]]),
];

const built = builds.every((args) => passes(...args));
process.exitCode = built && suites.map((args) => passes(...args)).every(Boolean) ? 0 : 1;
