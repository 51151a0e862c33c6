import type { ReactiveControllerHost } from 'lit';
import { memoize } from '../dom/memoize.js';
import { isMatch, pathOf } from '../dom/tree.js';
import { unshadowed } from '../dom/unshadowed.js';
import { warn } from '../dom/warn.js';
import * as english from './en.js';
import { locales } from './locales.js';
import type { Phrase, Translations } from './translations.js';

type Host = Element & ReactiveControllerHost;

const registered = new Map<string, Partial<Translations>>();
const speakers = new Set<Host>();
const known = new WeakSet<Host>();
let languageObserver: MutationObserver | undefined;

const refresh = (): void => speakers.forEach((host) => host.requestUpdate());

/** Replaces any built-in strings for a language, such as `de` or `pt-BR`. Elements on the page change at once. */
export function registerTranslations(language: string, strings: Partial<Translations>): void {
  const unknown = Object.keys(strings).find((key) => !(key in english));
  if (unknown)
    warn('registerTranslations', `has no string "${unknown}". Use any of: ${Object.keys(english).join(', ')}.`);
  const tag = language.toLowerCase();
  registered.set(tag, { ...registered.get(tag), ...strings });
  refresh();
}

/** The nearest `lang`, through shadow roots. */
export function languageOf(element: Element): string {
  const marked = pathOf(element).find((node) => isMatch(node, '[lang]')) as HTMLElement | undefined;
  return (
    unshadowed(marked ?? document.documentElement)
      .lang.trim()
      .replaceAll('_', '-') || 'en'
  );
}

/** Renders the element again when its language, or a translation, changes. */
function follow(host: Host): void {
  if (known.has(host)) return;
  languageObserver ??= new MutationObserver(refresh);
  host.addController({
    hostConnected() {
      speakers.add(host);
      for (const root of [document, host.getRootNode()]) {
        languageObserver!.observe(root, { attributeFilter: ['lang'], subtree: true });
      }
      // The first call comes in the middle of a render. A later one is a move, perhaps into another language.
      if (known.has(host)) host.requestUpdate();
    },
    hostDisconnected: () => speakers.delete(host),
  });
  known.add(host);
}

const wellFormed = memoize((tag: string): string | undefined => {
  try {
    return Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
});

/** An element that formats with `Intl`. */
export type Speaker = Host & { locale?: string };

/** The tag to give `Intl`: the element's own `locale`, or else its language, which it then follows. */
export function localeOf(host: Speaker): string {
  follow(host);
  return (host.locale && wellFormed(host.locale)) || wellFormed(languageOf(host)) || 'en';
}

function shippedStrings(language: string): Translations | undefined {
  const code = locales.get(language);
  if (code && !code.module) code.whenLoaded('flux-elements', refresh);
  return code?.module?.default;
}

/** A built-in string in the element's language: the page's own for the region or the language, else ours. */
export function translate(host: Host, phrase: Phrase, values?: Record<string, string | number>): string {
  follow(host);
  const [key, words] = Object.entries(phrase)[0] as [keyof Translations, string];
  const tag = languageOf(host).toLowerCase();
  const language = tag.split('-')[0]!;
  const text =
    registered.get(tag)?.[key] ??
    registered.get(language)?.[key] ??
    shippedStrings(language)?.[key] ??
    registered.get('en')?.[key] ??
    words;
  return text.replace(/\{(\w+)\}/g, (mark, name: string) => String(values?.[name] ?? mark));
}
