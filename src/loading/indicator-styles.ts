/* Hides each `flux-loading` element until it is wanted, which must be so before any request. */
import { Sheet } from '../dom/sheet.js';
import { addPageRules } from '../element/page-sheet.js';

export const prefix = 'flux-loading';
export const active = 'data-flux-loading';
export const selector = ['', '-remove', '-class', '-class-remove', '-attr', '-attr-remove']
  .map((suffix) => `[${prefix}${suffix}]`)
  .join();

const rules =
  ['flex', 'grid', 'block', 'inline', 'inline-flex', 'inline-block', 'table']
    .map((display) => `[${prefix}=${display}]{display:${display}!important}`)
    .join('') + `[${prefix}]:not([${active}]),[${prefix}-remove][${active}]{display:none!important}`;

addPageRules(rules);

if (typeof document !== 'undefined') new Sheet(rules).addTo(document);
