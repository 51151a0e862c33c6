import type { HTMLAttributes } from 'svelte/elements';
import type { Tags } from '../dist/tags.js';

type Tag = Tags[keyof Tags];

type Listeners<T extends Tag> = {
  [Name in keyof T['events'] & string as `on${Name}`]?: (
    event: T['events'][Name] & { currentTarget: T['element'] },
  ) => unknown;
};

type Props<T extends Tag> = Omit<HTMLAttributes<T['element']>, keyof T['props'] | keyof Listeners<T>> &
  T['props'] &
  Listeners<T>;

type Elements = { [Name in keyof Tags]: Props<Tags[Name]> };

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends Elements {}
}
