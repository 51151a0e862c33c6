/* The keys of this folder's internal members. Each is described where it is declared. */
export const $hasButton = Symbol('hasButton');
export const $pressed = Symbol('pressed');
export const $renderButton = Symbol('renderButton');
export const $showsItems = Symbol('showsItems');
