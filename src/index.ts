import './loading/indicators.js';
import { definedTags } from './element/define.js';
import { watchForUnknownTags } from './element/unknown-tags.js';

export * from './api.js';
export * from './families.js';

watchForUnknownTags(definedTags);
