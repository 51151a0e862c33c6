// First, so that the families are on their way while the rest of the script runs.
import { familyOf } from './discover.js';
import './global.js';
import { watchForUnknownTags } from '../element/unknown-tags.js';

export * from '../api.js';
export { discover } from './discover.js';

watchForUnknownTags(new Set(familyOf.keys()));
