/* The keys of this folder's internal members. Each is described where it is declared. */
export const $current = Symbol('current');
export const $go = Symbol('go');
export const $hasError = Symbol('hasError');
export const $invalidControls = Symbol('invalidControls');
export const $key = Symbol('key');
export const $reveal = Symbol('reveal');
export const $steps = Symbol('steps');
