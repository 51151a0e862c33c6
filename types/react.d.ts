import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { Tags } from '../dist/tags.js';

type Tag = Tags[keyof Tags];

/** React listens for `onclose` and its like on the element itself, under the exact name. */
type Listeners<T extends Tag> = {
  [Name in keyof T['events'] & string as `on${Name}`]?: (event: T['events'][Name] & { target: T['element'] }) => void;
};

type Props<T extends Tag> = Omit<DetailedHTMLProps<HTMLAttributes<T['element']>, T['element']>, keyof T['props']> &
  T['props'] &
  Listeners<T> & { class?: string };

type Elements = { [Name in keyof Tags]: Props<Tags[Name]> };

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
