import { LateCode } from '../dom/late-code.js';
import { watchEditing } from '../forms/editing.js';
import { selector } from './indicator-styles.js';
import { loading } from './requests.js';

export { track, type TrackOptions } from './track.js';

// What drives the indicators is fetched at once if the page has one, and otherwise with the first request.
const indicators = new LateCode(() => import('./indicators.js'), 'the code for flux-loading');
const fetchIndicators = (): void => void indicators.load('flux-elements');

watchEditing();
loading.changed ??= fetchIndicators;
if (globalThis.document?.querySelector(selector)) fetchIndicators();
