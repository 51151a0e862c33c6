/** Writes the digits of other scripts as 0 to 9. Most start at a multiple of 16, and those of India six later. */
export const plainDigits = (text: string): string =>
  text.replace(/(?!\d)\p{Nd}/gu, (digit) => {
    const code = digit.codePointAt(0)!;
    return String((code - (code > 0x965 && code < 0xdf0 ? 6 : 0)) % 16);
  });
