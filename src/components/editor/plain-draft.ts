/** Plain text that is typed after a document while there is no engine to edit that. */
export class PlainDraft {
  text = '';

  constructor(readonly before: string) {}

  /** `\b` takes the last character back. */
  type(typed: string): void {
    this.text = typed === '\b' ? this.text.replace(/.$/su, '') : this.text + typed.replace(/\r\n?/g, '\n');
  }

  /** The document, and then a paragraph for each line. */
  get html(): string {
    const write = (line: string): string => Object.assign(document.createElement('p'), { textContent: line }).outerHTML;
    return this.before + (this.text.trim() ? this.text.split('\n').map(write).join('') : '');
  }

  /** Reading the HTML drops a space at the end, which the next word needs. */
  get lastSpace(): string {
    return this.text.trim() && this.text.endsWith(' ') ? ' ' : '';
  }
}
