import { LateCode } from '../dom/late-code.js';
import { refreshSpeakers } from './register.js';
import type { Translations } from './translations.js';

/** The languages that ship with the package, each loaded on first need. */
export const locales = new Map<string, LateCode<{ default: Translations }>>([
  ['ar', new LateCode(() => import('./languages/ar.js'), 'its strings')],
  ['bg', new LateCode(() => import('./languages/bg.js'), 'its strings')],
  ['cs', new LateCode(() => import('./languages/cs.js'), 'its strings')],
  ['da', new LateCode(() => import('./languages/da.js'), 'its strings')],
  ['de', new LateCode(() => import('./languages/de.js'), 'its strings')],
  ['el', new LateCode(() => import('./languages/el.js'), 'its strings')],
  ['es', new LateCode(() => import('./languages/es.js'), 'its strings')],
  ['fa', new LateCode(() => import('./languages/fa.js'), 'its strings')],
  ['fi', new LateCode(() => import('./languages/fi.js'), 'its strings')],
  ['fr', new LateCode(() => import('./languages/fr.js'), 'its strings')],
  ['he', new LateCode(() => import('./languages/he.js'), 'its strings')],
  ['hi', new LateCode(() => import('./languages/hi.js'), 'its strings')],
  ['hr', new LateCode(() => import('./languages/hr.js'), 'its strings')],
  ['hu', new LateCode(() => import('./languages/hu.js'), 'its strings')],
  ['id', new LateCode(() => import('./languages/id.js'), 'its strings')],
  ['it', new LateCode(() => import('./languages/it.js'), 'its strings')],
  ['ja', new LateCode(() => import('./languages/ja.js'), 'its strings')],
  ['ko', new LateCode(() => import('./languages/ko.js'), 'its strings')],
  ['nb', new LateCode(() => import('./languages/nb.js'), 'its strings')],
  ['nl', new LateCode(() => import('./languages/nl.js'), 'its strings')],
  ['pl', new LateCode(() => import('./languages/pl.js'), 'its strings')],
  ['pt', new LateCode(() => import('./languages/pt.js'), 'its strings')],
  ['ro', new LateCode(() => import('./languages/ro.js'), 'its strings')],
  ['ru', new LateCode(() => import('./languages/ru.js'), 'its strings')],
  ['sk', new LateCode(() => import('./languages/sk.js'), 'its strings')],
  ['sv', new LateCode(() => import('./languages/sv.js'), 'its strings')],
  ['th', new LateCode(() => import('./languages/th.js'), 'its strings')],
  ['tr', new LateCode(() => import('./languages/tr.js'), 'its strings')],
  ['uk', new LateCode(() => import('./languages/uk.js'), 'its strings')],
  ['vi', new LateCode(() => import('./languages/vi.js'), 'its strings')],
  ['zh', new LateCode(() => import('./languages/zh.js'), 'its strings')],
  ['zh-hant', new LateCode(() => import('./languages/zh-Hant.js'), 'its strings')],
]);

/** Our string in the first of these languages that we have. While that loads there is none. */
export function shippedString(tags: string[], key: keyof Translations): string | undefined {
  const code = locales.get(tags.find((tag) => locales.has(tag))!);
  if (code && !code.module) code.whenLoaded('flux-elements', refreshSpeakers);
  return code?.module?.default[key];
}
