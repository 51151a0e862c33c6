import { warnUnloaded } from '../element/warn.js';
import { selector } from './indicator-styles.js';
import { loading } from './requests.js';

export { track, type TrackOptions } from './track.js';

// What drives the indicators is fetched at once if the page has one, and otherwise with the first request.
const fetchIndicators = (): void =>
  void import('./indicators.js').catch(() => warnUnloaded('flux-elements', 'the code for flux-loading'));

loading.changed ??= fetchIndicators;
if (globalThis.document?.querySelector(selector)) fetchIndicators();
