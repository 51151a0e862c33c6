/* Fetched with the first icon. */
import { heroicons } from './heroicons/index.js';
import { nearest } from './nearest.js';

/** A Heroicon's drawings. For any other name, the words of a warning, which may suggest one of `others`. */
export async function fetchIcon(name: string, others: Map<string, unknown>): Promise<Record<string, string> | string> {
  if (Object.hasOwn(heroicons, name)) return (await heroicons[name]!()).default;
  const guess = nearest(name, [...Object.keys(heroicons), ...others.keys()]);
  return `has no icon "${name}". Did you mean "${guess}"? Add your own with registerIcons().`;
}
