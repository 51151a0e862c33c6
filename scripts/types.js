// Adds to `dist` what editors and type checkers read.
import { write } from './build/files.js';
import { customElements } from './manifest/custom-elements.js';
import { emitDeclarations } from './manifest/declarations.js';
import { vscodeData, webTypes } from './manifest/editors.js';
import { readFamilies } from './manifest/read.js';
import { tagTypes } from './manifest/tag-types.js';

const families = await readFamilies();
const elements = families.flatMap(({ tags }) => tags);

emitDeclarations(elements);
write('dist/tags.d.ts', tagTypes(elements));
write('dist/custom-elements.json', JSON.stringify(customElements(families)));
write('dist/vscode.html-data.json', JSON.stringify(vscodeData(elements)));
write('dist/web-types.json', JSON.stringify(webTypes(elements)));
