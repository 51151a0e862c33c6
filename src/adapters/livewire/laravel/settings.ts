import type { Translations } from '../../../api.js';
import { api } from './api.js';

interface Settings {
  followsSystem?: boolean;
  locale?: string;
  strings?: Partial<Translations>;
}

const readSettings = (): Settings =>
  JSON.parse(document.querySelector<HTMLMetaElement>('meta[name=flux-settings]')?.content ?? '{}');

/** `wire:navigate` replaces the attributes of `<html>`. This one is back before the next paint. */
export function keepAppearance(): void {
  const root = document.documentElement;
  const apply = (): void => {
    if (!root.dataset.appearance && readSettings().followsSystem) root.dataset.appearance = 'system';
  };
  new MutationObserver(apply).observe(root, { attributeFilter: ['data-appearance'] });
  new MutationObserver(apply).observe(document.head, { childList: true });
  apply();
}

/** Has the built-in strings follow the application's locale, also in a layout that always says `lang="en"`. */
export function applySettings(): void {
  const { locale, strings = {} } = readSettings();
  const root = document.documentElement;
  if (!locale) return;
  if (['', 'en'].includes(root.lang)) root.lang = locale;
  api.registerTranslations(locale, strings);
}
