// Rewrites the Composer package's built files, and packs it as `flux-elements-laravel.zip`.
import { fromRoot, write } from './build/files.js';
import { packArchive } from './laravel/archive.js';
import { builtFiles } from './laravel/built-files.js';

for (const [path, text] of Object.entries(await builtFiles())) write(path, text);
packArchive(fromRoot());
