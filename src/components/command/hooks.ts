/* The keys of this folder's internal members. Each is described where it is declared. */
export const $clear = Symbol('clear');
export const $close = Symbol('close');
export const $items = Symbol('items');
export const $list = Symbol('list');
export const $setEmpty = Symbol('setEmpty');
