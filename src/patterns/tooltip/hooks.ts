/* The keys of this folder's internal members. Each is described where it is declared. */
export const $ownName = Symbol('ownName');
export const $renderTooltip = Symbol('renderTooltip');
export const $tooltip = Symbol('tooltip');
export const $tooltipOptions = Symbol('tooltipOptions');
export const $tooltipText = Symbol('tooltipText');
