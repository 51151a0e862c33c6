import { memoize } from '../dom/memoize.js';
import { wellFormed } from './phrasing.js';

/** A tag that `Intl` takes. One that is not well formed gives English. */
export const validLocale = (locale: string): string => wellFormed(locale) ?? 'en';

/** A number format, made once. A language that the browser does not know gives English. Bad options throw. */
export const numberFormat = memoize(
  (locale: string, options: Intl.NumberFormatOptions = {}) =>
    new Intl.NumberFormat([validLocale(locale), 'en'], options),
);
