/* The keys of this folder's internal members. Each is described where it is declared. */
export const $choose = Symbol('choose');
export const $current = Symbol('current');
export const $key = Symbol('key');
export const $mark = Symbol('mark');
export const $marked = Symbol('marked');
export const $named = Symbol('named');
export const $panels = Symbol('panels');
export const $show = Symbol('show');
export const $strip = Symbol('strip');
