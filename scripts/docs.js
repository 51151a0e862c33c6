// Rewrites the committed files that come from the folders and the doc comments.
import { rmSync } from 'node:fs';
import { familyExports } from './build/families.js';
import { fromRoot, packageJson, write } from './build/files.js';
import { currentInterface, extendedList, listFile } from './manifest/public-interface.js';
import { readFamilies } from './manifest/read.js';
import { referencePages } from './manifest/reference.js';

Object.assign(packageJson.exports, familyExports());
write('package.json', `${JSON.stringify(packageJson, null, 2)}\n`);

const families = await readFamilies();
const pages = await referencePages(families);

rmSync(fromRoot('docs/reference'), { recursive: true, force: true });
for (const [path, text] of Object.entries(pages)) write(path, text);
write(listFile, extendedList(currentInterface(families)));
