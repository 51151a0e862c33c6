/* The keys of this folder's internal members. Each is described where it is declared. */
export const $assign = Symbol('assign');
export const $commitTyping = Symbol('commitTyping');
export const $createField = Symbol('createField');
export const $defaultText = Symbol('defaultText');
export const $format = Symbol('format');
export const $heldText = Symbol('heldText');
export const $hold = Symbol('hold');
export const $isMissing = Symbol('isMissing');
export const $parse = Symbol('parse');
export const $problem = Symbol('problem');
export const $renderAction = Symbol('renderAction');
export const $textField = Symbol('textField');
export const $typedText = Symbol('typedText');
