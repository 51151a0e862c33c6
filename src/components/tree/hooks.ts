/* The keys of this folder's internal members. Each is described where it is declared. */
export const $choose = Symbol('choose');
export const $focused = Symbol('focused');
export const $isChosen = Symbol('isChosen');
export const $isTabStop = Symbol('isTabStop');

export const $mark = Symbol('mark');
export const $row = Symbol('row');
export const $show = Symbol('show');
export const $tabStopMayHide = Symbol('tabStopMayHide');
