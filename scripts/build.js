import { buildCdn } from './build/cdn.js';
import { generateIcons } from './build/icons.js';
import { buildModules } from './build/modules.js';

generateIcons();
await buildModules();
await buildCdn();
