/* Installs and serves Laravel applications, each in a temporary folder. */
import { execFile, execFileSync, spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { promisify } from 'node:util';
import { fromRoot, root } from '../../scripts/build/files.js';
import { packArchive } from '../../scripts/laravel/archive.js';

const env = { ...process.env, COMPOSER_ALLOW_SUPERUSER: '1', COMPOSER_NO_INTERACTION: '1', COMPOSER_NO_AUDIT: '1' };
const temporary = mkdtempSync(join(tmpdir(), 'flux-laravel-'));
const servers = [];
const composer = execFileSync('which', ['composer'], { encoding: 'utf8' }).trim();
const includePath = execFileSync('php', ['-r', 'echo get_include_path();'], { encoding: 'utf8' });

after(() => {
  for (const server of servers) server.kill();
  rmSync(temporary, { recursive: true, force: true });
});

export function folder(name) {
  mkdirSync(join(temporary, name));
  return join(temporary, name);
}

/** A Composer repository of the archive. */
export function archiveRepository(name) {
  const url = folder(name);
  packArchive(url);
  return { type: 'artifact', url };
}

/** A git repository of what this one would commit now. */
export function gitRepository(name) {
  const url = folder(name);
  const git = (cwd, ...args) => execFileSync('git', args, { cwd, encoding: 'utf8', maxBuffer: 1e8 });
  for (const path of git(root, 'ls-files', '--cached', '--others', '--exclude-standard', '-z').split('\0')) {
    if (path && existsSync(fromRoot(path))) cpSync(fromRoot(path), join(url, path));
  }
  git(url, 'init', '--quiet', '--initial-branch=main');
  git(url, 'add', '--all');
  git(url, '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '--quiet', '--message=All');
  return { type: 'git', url };
}

export class Application {
  /** `programs` is the folder of another PHP than the one on PATH. */
  constructor(cwd, programs) {
    this.cwd = cwd;
    this.options = { cwd, env: programs ? { ...env, PATH: `${programs}:${env.PATH}` } : env };
  }

  /** Runs `composer` or `artisan`. Debian's Composer would choose Debian's PHP for itself. */
  async run(program, ...args) {
    const script = program === 'composer' ? ['-d', `include_path=${includePath}`, composer] : [program];
    try {
      return (await promisify(execFile)('php', [...script, ...args], this.options)).stdout;
    } catch (error) {
      throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
    }
  }

  /** Gives its address. */
  serve() {
    const router = join(this.cwd, 'vendor/laravel/framework/src/Illuminate/Foundation/resources/server.php');
    const php = spawn('php', ['-d', 'opcache.enable_cli=1', '-S', '127.0.0.1:0', router], {
      ...this.options,
      cwd: join(this.cwd, 'public'),
    });
    servers.push(php);
    php.stdout.resume();
    return new Promise((resolve, reject) => {
      php.on('error', reject).on('exit', (code) => reject(new Error(`PHP ended with ${code}.`)));
      php.stderr.on('data', (chunk) => {
        const started = String(chunk).match(/\((http:.+)\) started/);
        if (started) resolve(started[1]);
      });
    });
  }
}
