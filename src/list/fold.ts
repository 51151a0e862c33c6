/** Text as it is compared: without case, accents, or differences of width. */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

/** Text without the direction marks and empty spaces that come with a copy. Joiners stay: they are part of a spelling. */
export const visibleText = (text: string): string => text.replace(/[\p{Bidi_C}\u200b\u2060\ufeff]/gu, '').trim();
