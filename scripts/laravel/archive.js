import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromRoot } from '../build/files.js';

const packed = [
  'composer.json',
  'LICENSE',
  ...['dist', 'flux', 'flux.css', 'src', 'views'].map((each) => `laravel/${each}`),
];

/** Writes `flux-elements-laravel.zip` into a folder. Its paths are those that an install from git has. */
export function packArchive(folder) {
  const cwd = mkdtempSync(join(tmpdir(), 'flux-laravel-'));
  for (const path of packed) cpSync(fromRoot(path), join(cwd, path), { recursive: true });
  const options = ['--quiet', '--no-interaction', '--format=zip', `--dir=${folder}`, '--file=flux-elements-laravel'];
  execFileSync('composer', ['archive', ...options], { cwd, stdio: 'inherit' });
  rmSync(cwd, { recursive: true });
}
