/* The keys of this folder's internal members. Each is described where it is declared. */
export const $choices = Symbol('choices');
export const $editor = Symbol('editor');
export const $engine = Symbol('engine');
export const $isLocked = Symbol('isLocked');
export const $isTabStop = Symbol('isTabStop');
export const $openLink = Symbol('openLink');
export const $renderFace = Symbol('renderFace');
export const $run = Symbol('run');
export const $surroundings = Symbol('surroundings');
export const $title = Symbol('title');
