import { buildCdn } from './build/cdn.js';
import { generateFamilyLists } from './build/families.js';
import { writeFlags } from './build/flags.js';
import { generateIcons } from './build/icons.js';
import { writeLicenses } from './build/licenses.js';
import { buildModules } from './build/modules.js';
import { buildPageStyles } from './build/page-styles.js';
import { generateStringKeys } from './build/string-keys.js';
import { writeStringTables } from './build/string-tables.js';

generateIcons();
generateFamilyLists();
generateStringKeys();
writeFlags('dist/flags');
const buildId = await buildModules();
await writeStringTables();
await buildPageStyles();
await buildCdn(buildId);
writeLicenses();
