/* The keys of this folder's internal members. Each is described where it is declared. */
export const $collapses = Symbol('collapses');
export const $isDrawer = Symbol('isDrawer');
export const $isExpanded = Symbol('isExpanded');
export const $isRail = Symbol('isRail');
export const $usualIcon = Symbol('usualIcon');
