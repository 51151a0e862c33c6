import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { Tags } from '../dist/tags.js';

type Tag = Tags[keyof Tags];

/** React listens for `onclose` and its like on the element itself, under the exact name. */
type Listeners<T extends Tag> = {
  [Name in keyof T['events'] & string as `on${Name}`]?: (event: T['events'][Name] & { target: T['element'] }) => void;
};

/** React reports a mismatch for any capital letter in a custom element's props when it hydrates. */
type Defaults<T extends Tag> = {
  [
    Name in keyof T['props'] & ('defaultValue' | 'defaultChecked') as T['element'] extends { form: unknown }
      ? Lowercase<Name>
      : never
  ]?: Exclude<T['props'][Name], object>;
};

type Props<T extends Tag> = Omit<DetailedHTMLProps<HTMLAttributes<T['element']>, T['element']>, keyof T['props']> &
  T['props'] &
  Defaults<T> &
  Listeners<T> & { class?: string };

type Elements = { [Name in keyof Tags]: Props<Tags[Name]> };

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
