/* `#locales` under the export condition `flux-own-icons`. The build has each module that says something add a table. */
import { LateCode } from '../dom/late-code.js';
import { refreshSpeakers } from './register.js';
import type { Translations } from './translations.js';

/** Some strings, by language. */
type Table = { default: Record<string, Partial<Translations>> };

const tables = new Map<string, LateCode<Table>>();

export function addTable(keys: string[], importTable: () => Promise<Table>): void {
  const code = new LateCode(importTable, 'its strings');
  for (const key of keys) if (!tables.has(key)) tables.set(key, code);
}

/** As in `locales.ts`. */
export function shippedString(tags: string[], key: keyof Translations): string | undefined {
  const code = tags.includes('en') ? undefined : tables.get(key);
  if (code && !code.module) code.whenLoaded('flux-elements', refreshSpeakers);
  const table = code?.module?.default ?? {};
  return table[tags.find((tag) => Object.hasOwn(table, tag))!]?.[key];
}
