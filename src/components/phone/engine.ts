/* All of the phone input that needs libphonenumber-js. It loads when the first one joins a page. */
import {
  AsYouType,
  getCountries,
  getCountryCallingCode,
  isSupportedCountry,
  parsePhoneNumberFromString,
  type CountryCode,
  type PhoneNumber,
} from 'libphonenumber-js/min';
import { plainDigits } from '../../list/digits.js';

export { EditHistory } from './history.js';

export const allCountries: string[] = getCountries();

export const callingCodeOf = (country: string): string =>
  isSupportedCountry(country) ? getCountryCallingCode(country) : '';

/** The digits of a number and its plus, or `undefined` if the text has more than those and punctuation. */
export function dialled(text: string): string | undefined {
  const bare = plainDigits(text.normalize('NFKC'))
    .replace(/[\s\p{Cf}\p{Pd}−ー.()[\]/]/gu, '')
    .replace(/^tel:/i, '');
  return /^\+?\d*$/.test(bare) ? bare : undefined;
}

const known = (country: string): CountryCode | undefined => (isSupportedCountry(country) ? country : undefined);

/** The number, if it has a possible length. `country` is where a number with no calling code is. */
export function readPhone(text: string, country: string): PhoneNumber | undefined {
  const digits = dialled(text);
  if (!digits) return undefined;
  // People write `00` for a plus also where another prefix is dialled, and some prefixes begin with it.
  const readings = [digits.replace(/^00/, '+'), digits].flatMap(
    (each) => parsePhoneNumberFromString(each, { defaultCountry: known(country), extract: false }) ?? [],
  );
  return readings.findLast((each) => each.isValid()) ?? readings.find((each) => each.isPossible());
}

/** The country of a number, which is `preferred` for as long as that has the same calling code. */
export function countryOf(number: PhoneNumber, preferred: string): string {
  if (callingCodeOf(preferred) === number.countryCallingCode) return preferred;
  return number.country ?? number.getPossibleCountries()[0] ?? '';
}

/** As it is written in `country`, unless that would read as another number. */
export function writePhone(number: PhoneNumber, country: string): string {
  const national = number.formatNational();
  return readPhone(national, country)?.number === number.number ? national : number.formatInternational();
}

/** Spaces out what is being typed. The caret stays beside the digit that it was at. */
export function formatField(field: HTMLInputElement, country: string, isForwardDelete: boolean): void {
  const digits = dialled(field.value);
  const text = digits && new AsYouType(known(country)).input(digits);
  if (!text || !/\d$/.test(text) || text === field.value || dialled(text) !== digits) return;
  const before = dialled(field.value.slice(0, field.selectionStart ?? undefined))?.length ?? 0;
  const places = [...text.matchAll(/[+\d]/g)].map(({ index }) => index);
  const caret = isForwardDelete ? (places[before] ?? text.length) : (places[before - 1] ?? -1) + 1;
  field.value = text;
  field.setSelectionRange(caret, caret);
}
