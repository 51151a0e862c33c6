/* The keys of this folder's internal members. Two copies of the package on a page share them. */
export const $isHeld = Symbol.for('flux.isHeld');
