/* The keys of this folder's internal members. Each is described where it is declared. */
export const $handle = Symbol('handle');
export const $title = Symbol('title');
