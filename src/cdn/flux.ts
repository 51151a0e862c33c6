import '../global.js';
import { warnOfBladeTags } from '../element/blade-tags.js';

export * from '../index.js';

warnOfBladeTags();
