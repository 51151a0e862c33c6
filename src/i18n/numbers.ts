const formats = new Map<string, Intl.NumberFormat>();

/** A number format, made once. A language tag that is not well formed gives English. Bad options throw. */
export function numberFormat(locale: string, options: Intl.NumberFormatOptions = {}): Intl.NumberFormat {
  const key = locale + JSON.stringify(options);
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(validLocale(locale), options));
  return formats.get(key)!;
}

export function validLocale(locale: string): string {
  try {
    return Intl.getCanonicalLocales(locale)[0]!;
  } catch {
    return 'en';
  }
}
