import { memoize } from '../dom/memoize.js';
import { validLocale } from './phrasing.js';

/** A number format, made once. A language that the browser does not know gives English. Bad options throw. */
export const numberFormat = memoize(
  (locale: string, options: Intl.NumberFormatOptions = {}) =>
    new Intl.NumberFormat([validLocale(locale), 'en'], options),
);
