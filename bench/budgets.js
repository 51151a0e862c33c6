/* Each size that the project answers for, in gzipped bytes. The tests fail above a `limit`. */
import flux from './libraries/flux.js';
import { cdnSize, iconsSize, upFrontSize } from './size.js';

export const budgets = [
  { name: 'One button', limit: 14_000, measure: () => upFrontSize(flux.imports.button), imports: 'button' },
  // The aim is 30 kB. docs/performance.md says where the rest is.
  { name: 'The core families', limit: 34_000, measure: () => upFrontSize(flux.imports.core), imports: 'core' },
  { name: '`dist/cdn/flux.js`', limit: 75_000, measure: () => cdnSize('flux.js') },
  { name: 'Ten icons', limit: 15_000, measure: iconsSize },
  {
    name: '`track`',
    limit: 2_000,
    measure: () => upFrontSize("import { track } from 'flux-elements/loading'; window.track = track;"),
  },
];
