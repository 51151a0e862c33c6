/* The keys of this folder's internal members. Each is described where it is declared. */
export const $kind = Symbol('kind');
export const $lead = Symbol('lead');
export const $parts = Symbol('parts');
export const $setVariables = Symbol('setVariables');
export const $show = Symbol('show');
