import * as api from '../api.js';
import { pageSingleton } from '../dom/page-singleton.js';

const { appearance, ...functions } = api;

const Flux = {
  ...functions,
  get appearance(): api.AppearanceValue {
    return appearance.value;
  },
  set appearance(value: api.AppearanceValue) {
    appearance.value = value;
  },
  get dark(): boolean {
    return appearance.dark;
  },
  set dark(dark: boolean) {
    appearance.dark = dark;
  },
};

// For an adapter's script, which cannot count on `window.Flux` being ours. The first copy wins, as with the tags.
const shared = pageSingleton('api', () => ({}));
Object.assign(shared, { ...api, ...shared });

if (typeof window !== 'undefined' && !('Flux' in window)) Object.assign(window, { Flux });
