/* Each size that the project answers for, in gzipped bytes. The tests fail above its limit in `budgets.json`. */
import { families } from '../scripts/build/families.js';
import flux from './libraries/flux.js';
import { cdnSize, iconsSize, upFrontSize } from './size.js';

/** `imports` names what the benchmark compares with the same in other libraries. */
export const headlines = [
  { name: 'One button', measure: () => upFrontSize(flux.imports.button), imports: 'button' },
  { name: 'The core families', measure: () => upFrontSize(flux.imports.core), imports: 'core' },
  { name: '`dist/cdn/flux.js`', measure: () => cdnSize('flux.js') },
  { name: '`dist/cdn/autoload.js`', measure: () => cdnSize('autoload.js') },
  { name: 'Ten icons', measure: iconsSize },
  {
    name: '`track`',
    measure: () => upFrontSize("import { track } from 'flux-elements/loading'; window.track = track;"),
  },
];

export const budgets = [
  ...headlines,
  ...families().map(({ name }) => ({ name, measure: () => upFrontSize(`import 'flux-elements/${name}';`) })),
];
