// Installs a folder's locked dependencies unless they are current. It runs first, so it imports none of them.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const cwd = resolve(import.meta.dirname, '..', process.argv[2] ?? '.');
const stamp = join(cwd, 'node_modules/.installed');
const wanted = createHash('sha1')
  .update(readFileSync(join(cwd, 'package-lock.json')))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  execSync('npm ci --ignore-scripts --include=dev --no-audit --no-fund', { cwd, stdio: 'inherit' });
  writeFileSync(stamp, wanted);
}
