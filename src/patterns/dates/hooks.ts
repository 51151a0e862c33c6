/* The keys of this folder's internal members. Each is described where it is declared. */
export const $kind = Symbol('kind');
export const $mode = Symbol('mode');
export const $panel = Symbol('panel');
export const $picker = Symbol('picker');
export const $presetOf = Symbol('presetOf');
export const $presetRange = Symbol('presetRange');
export const $rules = Symbol('rules');
export const $store = Symbol('store');
export const $summary = Symbol('summary');
export const $trigger = Symbol('trigger');
export const $triggerLook = Symbol('triggerLook');
