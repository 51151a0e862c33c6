import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/build/files.js';

function install(version) {
  const cwd = join(import.meta.dirname, `v${version}`);
  const [wanted, stamp] = [readFileSync(join(cwd, 'composer.json'), 'utf8'), join(cwd, 'vendor/.installed')];
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  const env = { ...process.env, COMPOSER_ALLOW_SUPERUSER: '1' };
  execFileSync('composer', ['update', '--no-interaction', '--no-progress', '--no-audit', '--quiet'], { cwd, env });
  writeFileSync(stamp, wanted);
}

/** Installs Laravel with this major version of Livewire if need be, and serves the app on a free local port. */
export async function serveLaravel(version) {
  install(version);
  const storage = mkdtempSync(join(tmpdir(), 'flux-livewire-'));
  for (const folder of ['cache', 'views', 'framework/cache', 'framework/sessions'])
    mkdirSync(join(storage, folder), { recursive: true });
  const env = {
    ...process.env,
    LIVEWIRE: version,
    STORAGE: storage,
    APP_KEY: `base64:${randomBytes(32).toString('base64')}`,
    SESSION_DRIVER: 'file',
    CACHE_STORE: 'array',
    LOG_CHANNEL: 'stderr',
  };
  const php = spawn('php', ['-S', '127.0.0.1:0', '-t', root, join(import.meta.dirname, 'app/index.php')], { env });
  const url = await new Promise((resolve, reject) => {
    php.on('error', reject).on('exit', (code) => reject(new Error(`PHP ended with ${code}.`)));
    php.stderr.on('data', (chunk) => {
      const started = String(chunk).match(/\((http:.+)\) started/);
      if (started) resolve(started[1]);
      for (const line of String(chunk).match(/.*(\.ERROR|Fatal).*/g) ?? []) console.error(line);
    });
  });
  return {
    url,
    close() {
      php.kill();
      rmSync(storage, { recursive: true, force: true });
    },
  };
}
