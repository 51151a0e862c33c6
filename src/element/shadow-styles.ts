import type { CSSResultOrNative } from 'lit';
import { hasRendering } from '../dom/platform.js';
import { Sheet } from '../dom/sheet.js';

/** What a shadow root can be given: a `.css` module, a subclass's own styles, or rules that change. */
export type Styles = CSSResultOrNative | Sheet;

const sheets = new WeakMap<CSSResultOrNative, Sheet>();

function sheetFor(styles: Styles, owner: Document): CSSStyleSheet | undefined {
  if (styles instanceof Sheet) return styles.for(owner);
  if (!('cssText' in styles) && owner === document) return styles;

  if (!sheets.has(styles)) {
    const text = 'cssText' in styles ? styles.cssText : [...styles.cssRules].map((rule) => rule.cssText).join('');
    sheets.set(styles, new Sheet(text));
  }
  return sheets.get(styles)!.for(owner);
}

/** Gives a shadow root these styles. A move to another document takes them away, so call it again after one. */
export function setShadowStyles(root: ShadowRoot, styles: readonly Styles[]): void {
  const owner = root.ownerDocument;
  if (hasRendering() && owner.defaultView) root.adoptedStyleSheets = styles.map((each) => sheetFor(each, owner)!);
}
