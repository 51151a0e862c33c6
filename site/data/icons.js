import { heroicons } from '../../dist/icons/heroicons/index.js';

/** Each icon's drawings, by its name. */
export const icons = Object.fromEntries(
  await Promise.all(Object.entries(heroicons).map(async ([name, load]) => [name, (await load()).default])),
);
