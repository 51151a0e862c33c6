/* The keys of this folder's internal members. Each is described where it is declared. */
export const $isEntry = Symbol('isEntry');
export const $list = Symbol('list');
export const $renderAhead = Symbol('renderAhead');
export const $show = Symbol('show');
export const $standsIn = Symbol('standsIn');
