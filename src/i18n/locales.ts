import type { Translations } from './en.js';

/** The languages that ship with the package, each loaded on first need. */
export const locales: Record<string, (() => Promise<{ default: Translations }>) | undefined> = {};
