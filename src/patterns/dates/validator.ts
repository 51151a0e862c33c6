import type { Fault } from './rules.js';

// prettier-ignore
const flags = [
  'valueMissing', 'typeMismatch', 'patternMismatch', 'tooLong', 'tooShort', 'rangeUnderflow', 'rangeOverflow',
  'stepMismatch', 'badInput', 'customError',
] as const;

const valid = { ...Object.fromEntries(flags.map((flag) => [flag, false])), valid: true } as ValidityState;

let requiredInput: HTMLInputElement | undefined;

/** The fault of a required control that is empty, in the browser's own words. */
export function missingValue(): Fault {
  requiredInput ??= Object.assign(document.createElement('input'), { required: true });
  return ['valueMissing', requiredInput.validationMessage];
}

/** Stands in for a native control, which a script cannot put in such a state as `badInput`. */
export class Validator {
  disabled = false;
  fault?: Fault;
  #custom = '';

  get validity(): ValidityState {
    const { fault } = this;
    if (!fault && !this.#custom) return valid;
    return { ...valid, valid: false, customError: !!this.#custom, ...(fault && { [fault[0]]: true }) };
  }

  get validationMessage(): string {
    return this.disabled ? '' : this.#custom || (this.fault?.[1] ?? '');
  }

  get willValidate(): boolean {
    return !this.disabled;
  }

  checkValidity(): boolean {
    return this.disabled || this.validity.valid;
  }

  setCustomValidity(message: string): void {
    this.#custom = String(message);
  }
}
