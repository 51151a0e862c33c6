/*
 * The keys of this folder's internal members. Each is described where it is declared. One from
 * `Symbol.for` is also read by an adapter's script, which is bundled apart.
 */
export const $addStyles = Symbol('addStyles');
export const $afterFirstRender = Symbol('afterFirstRender');
export const $afterRender = Symbol('afterRender');
export const $attachStyledRoot = Symbol('attachStyledRoot');
export const $beforeRender = Symbol('beforeRender');
export const $byId = Symbol('byId');
export const $connected = Symbol('connected');
export const $internals = Symbol.for('flux.internals');
export const $isDisabled = Symbol('isDisabled');
export const $pageStyles = Symbol('pageStyles');
export const $plainSlot = Symbol('plainSlot');
export const $refresh = Symbol('refresh');
export const $renderNow = Symbol('renderNow');
export const $setState = Symbol('setState');
export const $shouldRender = Symbol('shouldRender');
export const $stylesByAttribute = Symbol('stylesByAttribute');
