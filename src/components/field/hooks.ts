/* The keys of this folder's internal members. Each is described where it is declared. */
export const $follow = Symbol('follow');
export const $message = Symbol('message');
export const $text = Symbol('text');
