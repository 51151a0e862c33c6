/* Installs the package as a user would, in a folder outside the checkout. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { root } from '../../scripts/build/files.js';

// What npm tells a script about its own project must not reach an install elsewhere.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle)_|^npm_config_local_prefix$|^NODE_TEST/.test(name),
  ),
);

export function run(cwd, command, ...args) {
  const options = { cwd, env, encoding: 'utf8', maxBuffer: 1 << 26, timeout: 600_000 };
  const { status, stdout, stderr } = spawnSync(command, args, options);
  if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`);
  return stdout;
}

export function emptyFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'flux-elements-'));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Packs what is built now, and gives the tarball's path. */
export function pack() {
  const folder = emptyFolder();
  const [{ filename }] = JSON.parse(
    run(root, 'npm', 'pack', '--json', '--ignore-scripts', '--pack-destination', folder),
  );
  return join(folder, filename);
}

export function install(spec) {
  const folder = emptyFolder();
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', spec);
  return folder;
}
