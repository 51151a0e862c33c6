// Writes `site/dist`. It needs a build of the package.
import { rmSync } from 'node:fs';
import Eleventy from '@11ty/eleventy';
import { fromRoot, root } from './build/files.js';

process.chdir(root);
rmSync(fromRoot('site/dist'), { recursive: true, force: true });
await new Eleventy(undefined, undefined, { configPath: 'site/eleventy.config.js', quietMode: true }).write();
