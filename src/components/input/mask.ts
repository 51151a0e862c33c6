const placeholders: Record<string, RegExp | undefined> = { '9': /\d/, a: /\p{L}/u, '*': /[\p{L}\p{N}]/u };

/** As much of `text` as fits the mask, with the mask's own characters put in. */
export function applyMask(mask: string, text: string): string {
  // Full-width digits from an input method count as digits.
  const rest = [...text.normalize('NFKC')];
  let result = '';
  let pending = '';
  for (const place of mask) {
    const accepts = placeholders[place];
    if (accepts) while (rest.length && !accepts.test(rest[0]!)) rest.shift();
    if (!rest.length) break;
    if (accepts || rest[0] === place) {
      result += pending + rest.shift();
      pending = '';
    } else pending += place;
  }
  return result;
}

/** Formats a value that came from the page, unless that would lose some of it. */
export function formatWhole(mask: string, text: string): string {
  const significant = (value: string): string => value.replace(/[^\p{L}\p{N}]/gu, '');
  const masked = applyMask(mask, text);
  return significant(masked).includes(significant(text)) && masked ? masked : text;
}

/** Masks what the user has typed, and keeps the caret after the same character. */
export function maskTyped(mask: string, input: HTMLInputElement, deleted: boolean): void {
  const { value, selectionStart } = input;
  const masked = applyMask(mask, value);
  if (masked === value) return;
  input.value = masked;
  if (selectionStart === null) return;
  const before = applyMask(mask, value.slice(0, selectionStart));
  // A literal that Backspace removed has come back, so the caret steps over it and its neighbours.
  const caret = (deleted ? before.replace(/[^\p{L}\p{N}]+$/u, '') : before).length;
  input.setSelectionRange(caret, caret);
}
