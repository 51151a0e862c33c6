import { plainDigits } from '../../list/digits.js';
import { afterSteps, stepsTo } from '../../patterns/steps.js';

let sample: HTMLInputElement | undefined;

/**
 * The browser's words for a number beyond a limit or between steps, with their numbers in `format`. The words are those
 * for a sample with the same fault, whose numbers are single digits, and so are found however the browser writes them.
 */
function limitMessage(input: HTMLInputElement, format: () => Intl.NumberFormat): string | undefined {
  const { customError, rangeUnderflow, rangeOverflow, stepMismatch } = input.validity;
  if (!input.willValidate || customError || !(rangeUnderflow || rangeOverflow || stepMismatch)) return undefined;
  const [min, max, step] = [+input.min, input.max ? +input.max : Infinity, +input.step > 0 ? +input.step : 1];
  if (input.min && min > max) return undefined;
  const below = Math.floor(stepsTo(min, step, +input.value));
  const [lower, upper] = [afterSteps(min, step, below), afterSteps(min, step, below + 1)];
  const numbers: Record<string, number> = { 2: min, 4: lower, 6: upper, 8: max };
  sample = Object.assign(sample ?? document.createElement('input'), {
    type: 'number',
    min: 2,
    max: rangeUnderflow || rangeOverflow || upper <= max ? 8 : 5,
    step: 2,
    value: rangeUnderflow ? 0 : rangeOverflow ? 10 : 5,
  });
  return sample.validationMessage.replace(/\p{Nd}/gu, (digit) => format().format(numbers[plainDigits(digit)]!));
}

/** Has a native number input write the numbers in its messages as the control shows them. It keeps its validity flags. */
export function formatLimitMessages(input: HTMLInputElement, format: () => Intl.NumberFormat): void {
  if (Object.hasOwn(input, 'validationMessage')) return;
  Object.defineProperty(input, 'validationMessage', {
    get: () => limitMessage(input, format) ?? Reflect.get(HTMLInputElement.prototype, 'validationMessage', input),
  });
}
