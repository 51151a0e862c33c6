/* The keys of this folder's internal members. Each is described where it is declared. */
export const $choices = Symbol('choices');
export const $hasLead = Symbol('hasLead');
export const $list = Symbol('list');
export const $setValues = Symbol('setValues');
export const $typeaheadText = Symbol('typeaheadText');
