/* Which language's strings serve a tag, and how values go into a string. */
import { memoize } from '../dom/memoize.js';

export const wellFormed = memoize((tag: string): string | undefined => {
  try {
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
});

/** A tag that `Intl` takes. One that is not well formed gives English. */
export const validLocale = (tag: string): string => wellFormed(tag) ?? 'en';

/** The tags to look for strings under, the nearest first: `zh-TW` gives `zh-tw`, `zh-hant` and `zh`. */
export const fallbacksOf = memoize((given: string): string[] => {
  // English needs none of the browser's data on languages, whose first use takes some 10 ms.
  const tag = !/^en(-|$)/i.test(given) && wellFormed(given);
  const tags = [given, given.split('-')[0]!];
  if (tag) {
    const { language, script, region } = new Intl.Locale(tag).maximize();
    const regional = new Intl.Locale(tag).region ? [`${language}-${region}`] : [];
    tags.splice(1, 0, ...regional, `${language}-${script}`, language);
    // Our Norwegian is Bokmål.
    if (language === 'no' || language === 'nn') tags.push('nb');
  }
  return [...new Set(tags.map((each) => each.toLowerCase()))];
});

const pluralRules = memoize((tag: string) => new Intl.PluralRules(validLocale(tag)));

/**
 * Puts the values in at each `{name}`. As in ICU's messages, `{count, plural, one {day} other {days}}` gives the words
 * that suit a number in `language`.
 */
export function fillIn(text: string, language: string, values: Record<string, string | number> = {}): string {
  return text.replace(/\{(\w+)(?:, *plural,((?: *\w+ *\{[^{}]*\})+) *)?\}/g, (mark, name: string, forms?: string) => {
    if (!forms) return String(values[name] ?? mark);
    const wordsFor = (form: string): string | undefined => RegExp(`\\b${form} *\\{(.*?)\\}`).exec(forms)?.[1];
    const words = wordsFor(pluralRules(language).select(Number(values[name]))) ?? wordsFor('other') ?? '';
    return words.replaceAll('#', String(values[name]));
  });
}
