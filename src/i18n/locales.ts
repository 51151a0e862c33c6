import type { Translations } from './translations.js';

/** The languages that ship with the package, each loaded on first need. */
export const locales: Record<string, (() => Promise<{ default: Translations }>) | undefined> = {
  ar: () => import('./ar.js'),
  de: () => import('./de.js'),
  es: () => import('./es.js'),
  fr: () => import('./fr.js'),
  it: () => import('./it.js'),
  ja: () => import('./ja.js'),
  nl: () => import('./nl.js'),
  pt: () => import('./pt.js'),
  zh: () => import('./zh.js'),
};
