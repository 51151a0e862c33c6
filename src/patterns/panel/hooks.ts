/* The keys of this folder's internal members. Each is described where it is declared. */
export const $openFrom = Symbol('openFrom');
export const $panelAria = Symbol('panelAria');
export const $placement = Symbol('placement');
export const $popup = Symbol('popup');
export const $popupRole = Symbol('popupRole');
export const $prepare = Symbol('prepare');
export const $returnFocus = Symbol('returnFocus');
export const $takeFocus = Symbol('takeFocus');
export const $toggled = Symbol('toggled');
export const $trigger = Symbol('trigger');
