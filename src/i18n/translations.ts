import type * as strings from './en.js';

export type Translations = Record<keyof typeof strings, string>;

/** One of the exports of `en.ts`. */
export type Phrase = (typeof strings)[keyof typeof strings];
