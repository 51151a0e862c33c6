/*
 * Finds what a person means. Both sides are reduced to a key that has lost whatever people leave out or type
 * differently, and looser readings of the query are tried only while the stricter ones find nothing.
 */
import { plainDigits } from './digits.js';
import { fold } from './fold.js';

export interface Searchable {
  readonly label: string;
  /** More words that find it. */
  readonly keywords: string;
  /** The label's key, and then that of all its words, each with a space before every word. */
  keys?: [label: string, all: string];
}

const table = (pairs: string): Record<string, string | undefined> =>
  Object.fromEntries(pairs.split(' ').map((pair) => [pair[0], pair.slice(1)]));

/** Letters that Unicode does not take apart, and those that keyboards of one script disagree on. */
const plain = table(
  'ßss æae œoe øo łl đd ðd þth ħh ıi əe ςσ ґг ىي یي کك ةه ךכ םמ ןנ ףפ ץצ ' +
    // While a Korean syllable is being typed, its last consonant may turn out to begin the next.
    'ᆨᄀ ᆩᄁ ᆫᄂ ᆮᄃ ᆯᄅ ᆷᄆ ᆸᄇ ᆺᄉ ᆻᄊ ᆼᄋ ᆽᄌ ᆾᄎ ᆿᄏ ᇀᄐ ᇁᄑ ᇂᄒ',
);
/** How these letters are spelled where the keyboard lacks them. */
const spelled = table('äae öoe üue åaa øoe đdj');

function plainLetter(letter: string): string {
  const code = letter.charCodeAt(0);
  // Katakana as hiragana.
  if (code > 0x30a0 && code < 0x30f7) return String.fromCharCode(code - 0x60);
  return plain[letter] ?? plainDigits(letter);
}

const keyOf = (text: string): string =>
  ` ${fold(text)} `
    // Apostrophes, full stops, invisible characters, and the optional marks of Hebrew and Arabic.
    .replace(/[\u0591-\u05bd\u05bf-\u05c7\u064b-\u065f\u0670]|['`.‘’ʻʼ\u0640\p{Cf}]/gu, '')
    .replace(/[^\0-~]/g, plainLetter)
    .replace(/(?:(?![#%@])[\p{P}\s])+/gu, ' ');

/** The key of the text with its umlauts spelled out, if it has any. */
function spelledKeyOf(text: string): string {
  const lower = text.toLowerCase().normalize();
  const long = lower.replace(/[äöüåøđ]/g, (letter) => spelled[letter]!);
  return long === lower ? '' : keyOf(long);
}

function keysOf(item: Searchable): [string, string] {
  if (item.keys) return item.keys;
  const { label, keywords } = item;
  // Most labels are plain words, and a list's first key waits for all of them.
  const isPlain = /^[a-z\d]+( [a-z\d]+)*$/i.test(label);
  const key = isPlain ? ` ${label.toLowerCase()} ` : keyOf(label);
  if (isPlain && !keywords) return (item.keys = [key, key]);
  return (item.keys = [key, key + (keywords && keyOf(keywords)) + spelledKeyOf(`${label} ${keywords}`)]);
}

/** Matches a word that starts as this one does, but for one letter added, dropped, changed or swapped. */
function withOneSlip(word: string): { test(key: string): boolean } {
  const letters = [...word].map((letter) => letter.replace(/[$^+|]/, '\\$&'));
  if (letters.length < 4 || letters.length > 40 || /\d/.test(word)) return { test: (key) => key.includes(word) };
  const slips = letters.map((letter, at) => {
    const rest = (from: number): string => letters.slice(from).join('');
    return `${letters.slice(0, at).join('')}(?:(?:\\S${letter}|\\S?)${rest(at + 1)}|${letters[at + 1] ?? ''}${letter}${rest(at + 2)})`;
  });
  return RegExp(` (?:${slips.join('|')})`, 'u');
}

/** The items that the query finds, in their own order. With `forgiving`, a slip of the finger finds them too. */
export function search<T extends Searchable>(items: readonly T[], query: string, forgiving = true): readonly T[] {
  const key = keyOf(query).trim();
  const typed = query.trim();
  if (!key) return typed ? items.filter((item) => item.label.includes(typed)) : items;

  const words = key.split(' ');
  const readings = [words, spelledKeyOf(query).match(/\S+/g) ?? []].filter((reading) => reading.length);
  const joined = words.join('');
  const where = (test: (all: string) => boolean): T[] | undefined => {
    const found = items.filter((item) => test(keysOf(item)[1]));
    return found.length ? found : undefined;
  };
  const slipped = (slips: ReturnType<typeof withOneSlip>[]): T[] | undefined =>
    where((all) => slips.every((slip) => slip.test(all)));
  return (
    where((all) => readings.some((reading) => reading.every((word) => all.includes(word)))) ??
    where((all) => all.replaceAll(' ', '').includes(joined)) ??
    (forgiving ? slipped(words.map(withOneSlip)) : undefined) ??
    []
  );
}

/** The likeliest of the items found: one that the query names, else one that it starts, else one of whose words it starts. */
export function likeliest<T extends Searchable>(items: readonly T[], query: string): T | undefined {
  const key = keyOf(query);
  const start = key.trimEnd();
  const exact = query.trim().toLowerCase();
  const named = start ? items.filter((item) => keysOf(item)[0] === key) : items.slice(0, 1);
  return (
    named.find((item) => item.label.toLowerCase() === exact) ??
    named[0] ??
    items.find((item) => keysOf(item)[0].startsWith(start)) ??
    items.find((item) => keysOf(item)[1].includes(start)) ??
    items[0]
  );
}
