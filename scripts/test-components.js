// Runs the component tests, of every family or of those named. Pages in one browser would take the focus from each
// other, and the tests mostly wait for frames, so several browsers each run a share.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { chromiumOptions } from './browsers/chromium.js';
import { fromRoot, list, root } from './build/files.js';
import { freePort } from './free-port.js';

const names = process.argv.slice(2);
const files = list('test/components', /^[^/]+\.test\.js$/);
const unknown = names.find((name) => !files.some((file) => RegExp(`^${name}[.-]`).test(file)));
if (unknown) {
  console.error(`There is no test/components/${unknown}.test.js. Name a family, such as "button".`);
  process.exit(2);
}

const shards = names.length ? 1 : Number(process.env.SHARDS ?? Math.min(availableParallelism() + 1, 6));

/**
 * WebKitGTK has no headless mode. Without `-noreset`, the display starts afresh when one file's browser has closed, and
 * may turn the next one away.
 */
function virtualDisplay(shard) {
  return ['xvfb-run', '-n', String(100 + 10 * shard), '-a', '-s', '-screen 0 1280x1024x24 -noreset'];
}

async function runShard(shard) {
  const runner = [process.execPath, fromRoot('node_modules/@web/test-runner/dist/bin.js')];
  const display = process.env.ENGINE === 'webkit' ? virtualDisplay(shard) : [];
  const [command, ...args] = [...display, ...runner];
  const env = { ...process.env, SHARD: `${shard}/${shards}`, PORT: await freePort() };
  if (names.length) env.FAMILIES = names.join();

  const [status] = await once(
    spawn(command, args, { cwd: root, env, stdio: ['ignore', 'inherit', 'inherit'] }),
    'close',
  );
  return status === 0;
}

// The Chromium from npm is unpacked on first use. Left to the shards, one would start it while another still writes it.
if ((process.env.ENGINE ?? 'chromium') === 'chromium') await chromiumOptions();

const passes = await Promise.all(Array.from({ length: shards }, (_, shard) => runShard(shard)));
process.exitCode = passes.every(Boolean) ? 0 : 1;
