import { hasRendering } from './platform.js';

/** CSS that any number of roots share. A constructed sheet belongs to one document, so there is one for each. */
export class Sheet {
  readonly #constructed = new Map<Document, CSSStyleSheet>();
  #text: string;

  constructor(text = '') {
    this.#text = text;
  }

  /** Replaces the rules, wherever they are in use. */
  replace(text: string): void {
    this.#text = text;
    for (const sheet of this.#constructed.values()) sheet.replaceSync(text);
  }

  /** Adds rules before or after the others, which are not parsed again. */
  insert(text: string, place: 'first' | 'last'): void {
    const isFirst = place === 'first';
    this.#text = isFirst ? text + this.#text : this.#text + text;
    // The browser takes one rule at a time.
    const group = `@media all{${text}}`;
    for (const sheet of this.#constructed.values()) sheet.insertRule(group, isFirst ? 0 : sheet.cssRules.length);
  }

  /** The sheet that the roots of a document can adopt. A document with no window, such as a template's, has none. */
  for(owner: Document): CSSStyleSheet | undefined {
    let sheet = this.#constructed.get(owner);
    if (sheet || !owner.defaultView || !hasRendering()) return sheet;

    for (const other of this.#constructed.keys()) if (!other.defaultView) this.#constructed.delete(other);
    sheet = new owner.defaultView.CSSStyleSheet();
    sheet.replaceSync(this.#text);
    this.#constructed.set(owner, sheet);
    return sheet;
  }

  /** Has a document or a shadow root adopt it, once. */
  addTo(root: Document | ShadowRoot): void {
    const sheet = this.for(root.ownerDocument ?? root);
    if (sheet && root.adoptedStyleSheets?.includes(sheet) === false) root.adoptedStyleSheets.push(sheet);
  }
}
