import type { ReactiveControllerHost } from 'lit';
import { shippedString } from '#locales';
import { unshadowed } from '../dom/unshadowed.js';
import { fallbacksOf, fillIn, validLocale, wellFormed } from './phrasing.js';
import { refreshSpeakers, registered, speakers } from './register.js';
import type { Phrase, Translations } from './translations.js';

type Host = Element & ReactiveControllerHost;

const known = new WeakSet<Host>();
let languageObserver: MutationObserver | undefined;

/** The nearest `lang`, through shadow roots. */
export function languageOf(element: Element): string {
  const marked = unshadowed(element).closest('[lang]');
  const { host } = unshadowed(element).getRootNode() as Partial<ShadowRoot>;
  if (!marked && host instanceof Element) return languageOf(host);
  return (
    (unshadowed(marked ?? document.documentElement).getAttribute('lang') ?? '').trim().replaceAll('_', '-') || 'en'
  );
}

/** Renders the element again when its language, or a translation, changes. */
function follow(host: Host): void {
  if (known.has(host)) return;
  languageObserver ??= new MutationObserver(refreshSpeakers);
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

/** An element that formats with `Intl`. */
export type Speaker = Host & { locale?: string };

/** The tag to give `Intl`: the element's own `locale`, or else its language, which it then follows. */
export function localeOf(host: Speaker): string {
  follow(host);
  return (host.locale && wellFormed(host.locale)) || validLocale(languageOf(host));
}

/** A built-in string in the element's language: the page's own for the region or the language, else ours. */
export function translate(host: Host, phrase: Phrase, values?: Record<string, string | number>): string {
  follow(host);
  const [key, words] = Object.entries(phrase)[0] as [keyof Translations, string];
  const language = languageOf(host);
  const tags = fallbacksOf(language);
  const own = tags.map((tag) => registered.get(tag)?.[key]).find((text) => text !== undefined);
  const text = own ?? shippedString(tags, key);
  return text === undefined
    ? fillIn(registered.get('en')?.[key] ?? words, 'en', values)
    : fillIn(text, language, values);
}
