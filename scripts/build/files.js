import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';

export const root = resolve(import.meta.dirname, '../..');
export const fromRoot = (...parts) => resolve(root, ...parts);
export const read = (path) => readFileSync(fromRoot(path), 'utf8');
export const packageJson = JSON.parse(read('package.json'));

/** Leaves an unchanged file alone, so that watchers stay quiet. */
export function write(path, text) {
  const file = fromRoot(path);
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** The files below a folder whose paths, relative to it, match. */
export const list = (folder, pattern) =>
  readdirSync(fromRoot(folder), { recursive: true })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => pattern.test(path))
    .sort();
