import { LateCode } from '../dom/late-code.js';
import type { Translations } from './translations.js';

/** The languages that ship with the package, each loaded on first need. */
export const locales = new Map<string, LateCode<{ default: Translations }>>([
  ['ar', new LateCode(() => import('./languages/ar.js'), 'its strings')],
  ['de', new LateCode(() => import('./languages/de.js'), 'its strings')],
  ['es', new LateCode(() => import('./languages/es.js'), 'its strings')],
  ['fr', new LateCode(() => import('./languages/fr.js'), 'its strings')],
  ['it', new LateCode(() => import('./languages/it.js'), 'its strings')],
  ['ja', new LateCode(() => import('./languages/ja.js'), 'its strings')],
  ['nl', new LateCode(() => import('./languages/nl.js'), 'its strings')],
  ['pt', new LateCode(() => import('./languages/pt.js'), 'its strings')],
  ['zh', new LateCode(() => import('./languages/zh.js'), 'its strings')],
]);
