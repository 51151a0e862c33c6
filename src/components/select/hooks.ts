/* The keys of this folder's internal members. Each is described where it is declared. */
export const $chosen = Symbol('chosen');
export const $isDefault = Symbol('isDefault');
export const $isNative = Symbol('isNative');
export const $isSelected = Symbol('isSelected');
export const $leftTyped = Symbol('leftTyped');
export const $listsAll = Symbol('listsAll');
export const $offer = Symbol('offer');
export const $optionElements = Symbol('optionElements');
export const $optionsChanged = Symbol('optionsChanged');
export const $ownSelected = Symbol('ownSelected');
export const $pick = Symbol('pick');
export const $picker = Symbol('picker');
export const $renderChosen = Symbol('renderChosen');
export const $renderMedia = Symbol('renderMedia');
export const $select = Symbol('select');
export const $setSelected = Symbol('setSelected');
export const $show = Symbol('show');
