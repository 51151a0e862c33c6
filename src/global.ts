import * as api from './api.js';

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

if (typeof window !== 'undefined' && !('Flux' in window)) Object.assign(window, { Flux });
