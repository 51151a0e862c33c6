import type { HTMLAttributes, PublicProps } from 'vue';
import type { Tags } from '../dist/tags.js';

type Tag = Tags[keyof Tags];

type Listeners<T extends Tag> = {
  [Name in keyof T['events'] & string as `on${Capitalize<Name>}`]?: (
    event: T['events'][Name] & { currentTarget: T['element'] },
  ) => void;
};

type Model = { modelValue?: unknown; modelModifiers?: object; 'onUpdate:modelValue'?: (value: never) => void };

/** The shape that Vue's template checker reads props from. */
type Component<T extends Tag> = new () => T['element'] & {
  $props: Omit<HTMLAttributes, keyof T['props'] | keyof Listeners<T>> &
    T['props'] &
    Listeners<T> &
    Model &
    PublicProps & { slot?: string };
};

type Components = { [Name in keyof Tags]: Component<Tags[Name]> };

declare module 'vue' {
  interface GlobalComponents extends Components {}
}
