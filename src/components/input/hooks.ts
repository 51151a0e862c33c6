/* The keys of this folder's internal members. Each is described where it is declared. */
export const $expand = Symbol('expand');
export const $format = Symbol('format');
export const $renderChildren = Symbol('renderChildren');
