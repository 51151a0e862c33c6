/* The keys of this folder's internal members. Two copies of the package on a page share them. */
export const $open = Symbol.for('flux.open');
export const $openedAs = Symbol.for('flux.openedAs');
export const $prepare = Symbol.for('flux.prepare');
