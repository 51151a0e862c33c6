let segmenter: Intl.Segmenter | undefined;

/** A word's first letters as a reader counts them, so an accent, a conjunct or an emoji is never cut in two. */
function lettersOf(word: string): string[] {
  const start = word.slice(0, 100);
  // A segmenter is slow to make, and Latin letters with no combining mark need none.
  if (/^[!-\u02ff]+$/.test(start)) return [...start];
  return Array.from((segmenter ??= new Intl.Segmenter()).segment(start), ({ segment }) => segment);
}

/** The first letters of a name's first and last words, or the first two of its only word. */
export function initialsOf(name: string, single: boolean): string {
  const words = name
    .split(/\s+/)
    .map((word) => word.replace(/^\p{P}+/u, ''))
    .filter(Boolean);
  if (!words.length) return '';
  const [first, second = ''] = lettersOf(words[0]!);
  const initial = first!.toUpperCase();
  if (single) return initial;
  if (words.length === 1) return initial + second;
  // Arabic letters would join up and read as a word.
  return initial + (/\p{sc=Arab}/u.test(initial) ? '\u200c' : '') + lettersOf(words.at(-1)!)[0]!.toUpperCase();
}

/** One of 18 angles on the colour wheel, always the same for the same text. */
export const hueOf = (seed: string): number =>
  ([...seed].reduce((hash, letter) => (hash * 31 + letter.codePointAt(0)!) % 65521, 0) % 18) * 20;
