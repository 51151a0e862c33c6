/* The keys of this folder's internal members. Each is described where it is declared. */
export const $ignores = Symbol('ignores');
export const $isLink = Symbol('isLink');
export const $linkInvoker = Symbol('linkInvoker');
export const $linkTarget = Symbol('linkTarget');
export const $pressed = Symbol('pressed');
export const $pressing = Symbol('pressing');
export const $renderControl = Symbol('renderControl');
export const $holdsControls = Symbol('holdsControls');
