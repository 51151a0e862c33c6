/* The keys of this folder's internal members. Each is described where it is declared. */
export const $control = Symbol('control');
export const $controlAria = Symbol('controlAria');
export const $renderAria = Symbol('renderAria');
export const $wrapper = Symbol('wrapper');
