import { LateCode } from '../dom/late-code.js';
import { warn } from '../dom/warn.js';
import type { Translations } from './translations.js';

/** The page's own strings, by language in lower case. */
export const registered = new Map<string, Partial<Translations>>();

/** The elements on the page that show a built-in string, or format with `Intl`. */
export const speakers = new Set<{ requestUpdate(): void }>();

export const refreshSpeakers = (): void => speakers.forEach((host) => host.requestUpdate());

let english: LateCode<typeof import('./en.js')> | undefined;

function warnOfUnknownKeys(keys: string[]): void {
  english ??= new LateCode(() => import('./en.js'), 'its strings');
  english.whenLoaded('registerTranslations', (known) => {
    const unknown = keys.find((key) => !(key in known));
    if (!unknown) return;
    warn('registerTranslations', `has no string "${unknown}". Use any of: ${Object.keys(known).join(', ')}.`);
  });
}

/** Replaces any built-in strings for a language, such as `de` or `pt-BR`. Elements on the page change at once. */
export function registerTranslations(language: string, strings: Partial<Translations>): void {
  const tag = language.toLowerCase();
  registered.set(tag, { ...registered.get(tag), ...strings });
  refreshSpeakers();
  warnOfUnknownKeys(Object.keys(strings));
}
