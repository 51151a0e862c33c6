/* The keys of this folder's internal members. Each is described where it is declared. */
export const $label = Symbol('label');
export const $renderArrows = Symbol('renderArrows');
