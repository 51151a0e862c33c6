/* The keys of this folder's internal members. Each is described where it is declared. */
export const $chosen = Symbol('chosen');
export const $isNative = Symbol('isNative');
export const $offer = Symbol('offer');
export const $pick = Symbol('pick');
export const $renderMedia = Symbol('renderMedia');
export const $select = Symbol('select');
export const $setSelected = Symbol('setSelected');
export const $show = Symbol('show');
