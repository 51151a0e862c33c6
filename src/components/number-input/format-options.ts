/* The `format` attribute: the options of `Intl.NumberFormat`. */
import { attribute } from '../../element/attributes.js';
import { numberFormat } from '../../i18n/numbers.js';

function readOptions(json: string | null): Intl.NumberFormatOptions | undefined {
  try {
    const options = { ...(JSON.parse(json || '{}') as Intl.NumberFormatOptions) };
    return numberFormat('en', options) && options;
  } catch {
    return undefined;
  }
}

/** Decorates a property that holds the options, as JSON in its attribute. */
export const formatOptions = attribute(
  (json) => readOptions(json) ?? {},
  {},
  (options) => (options == null || typeof options === 'string' ? (options ?? null) : JSON.stringify(options)),
  (json) => !readOptions(json) && 'the options of Intl.NumberFormat as JSON, such as {"style":"percent"}',
);

/** A format with these options, except for those that would hide a digit or the sign of the value. */
export const exactFormat = (locale: string, options: Intl.NumberFormatOptions): Intl.NumberFormat =>
  numberFormat(locale, {
    ...options,
    notation: 'standard',
    signDisplay: options.signDisplay === 'never' ? 'auto' : options.signDisplay,
    maximumFractionDigits: 20,
    minimumFractionDigits: numberFormat('en', options).resolvedOptions().minimumFractionDigits,
    maximumSignificantDigits: undefined,
    roundingIncrement: 1,
  } as Intl.NumberFormatOptions);
