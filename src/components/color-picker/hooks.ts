/* The keys of this folder's internal members. Each is described where it is declared. */
export const $color = Symbol('color');
export const $commit = Symbol('commit');
export const $edit = Symbol('edit');
export const $isChosen = Symbol('isChosen');
export const $pick = Symbol('pick');
export const $picker = Symbol('picker');
export const $tabStop = Symbol('tabStop');
