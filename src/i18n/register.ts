import { LateCode } from '../dom/late-code.js';
import { warn } from '../dom/warn.js';
import type { Translations } from './translations.js';

/** The page's own strings, by language in lower case. */
export const registered = new Map<string, Partial<Translations>>();

/** The elements on the page that show a built-in string, or format with `Intl`. */
export const speakers = new Set<{ requestUpdate(): void }>();

export const refreshSpeakers = (): void => speakers.forEach((host) => host.requestUpdate());

let known: LateCode<typeof import('./keys.js')> | undefined;

function warnOfUnknownKeys(given: string[]): void {
  known ??= new LateCode(() => import('./keys.js'), 'its strings');
  known.whenLoaded('registerTranslations', ({ keys }) => {
    const unknown = given.find((key) => !keys.includes(key));
    if (unknown) warn('registerTranslations', `has no string "${unknown}". Use any of: ${keys.join(', ')}.`);
  });
}

/** Replaces any built-in strings for a language, such as `de` or `pt-BR`. Elements on the page change at once. */
export function registerTranslations(language: string, strings: Partial<Translations>): void {
  const tag = language.toLowerCase();
  registered.set(tag, { ...registered.get(tag), ...strings });
  refreshSpeakers();
  warnOfUnknownKeys(Object.keys(strings));
}
