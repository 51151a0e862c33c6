/* Steps of a decimal size, without the errors that adding binary fractions makes. */

/** How many digits a number has after its point. */
export function decimalsOf(value: number): number {
  const [digits = '', exponent = 0] = String(value).split('e');
  return Math.min(Math.max((digits.split('.')[1]?.length ?? 0) - +exponent, 0), 100);
}

/** `base` plus `count` steps. */
export const afterSteps = (base: number, step: number, count: number): number =>
  +(base + step * count).toFixed(Math.max(decimalsOf(base), decimalsOf(step))) || 0;

/** How many steps `value` is from `base`. It is a whole number if the value is on a step. */
export const stepsTo = (base: number, step: number, value: number): number => +((value - base) / step).toFixed(7);

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));
