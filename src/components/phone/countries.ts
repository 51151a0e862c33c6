import { attribute } from '../../element/attributes.js';
import { validLocale } from '../../i18n/phrasing.js';

/** Decorates a list of countries, whose attribute is a JSON array, or the codes with spaces or commas between. */
export const countryList = attribute((text) => text?.toUpperCase().match(/\b[A-Z]{2}\b/g) ?? []);

/** Where a language is most likely spoken. */
export const regionOf = (language: string): string => new Intl.Locale(validLocale(language)).maximize().region ?? '';

const namers = new Map<string, Intl.DisplayNames>();

export function countryName(code: string, language: string): string {
  if (!namers.has(language)) namers.set(language, new Intl.DisplayNames(validLocale(language), { type: 'region' }));
  return namers.get(language)!.of(code) ?? code;
}

/** Those of `codes` that are in `first`, in its order, and then the rest by name. */
export function sortCountries(codes: string[], first: string[], language: string): string[] {
  const { compare } = new Intl.Collator(validLocale(language));
  const named = codes.map((code) => [code, countryName(code, language)] as const).sort((a, b) => compare(a[1], b[1]));
  return [...new Set([...first.filter((code) => codes.includes(code)), ...named.map(([code]) => code)])];
}
