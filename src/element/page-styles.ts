/*
 * The little that our tags need from the document or shadow root around them, in one adopted sheet.
 *
 * A page's reset (`* { padding: 0 }`) beats `:host`. Rolling those properties back, with no specificity, undoes the
 * reset and still loses to any class. That has to be said in each layer where a reset may be.
 */
const tags = new Set<string>();
/** Rules for every root that has one of our elements in it. */
export const pageRules = new Set<string>();
let sheet: CSSStyleSheet | undefined;
let justSeen: Node | undefined;

function rewrite(): void {
  const selectors = [...tags].map((tag) => `:where(${CSS.escape(tag)})`);
  const revert = `${selectors}{margin:revert-layer;padding:revert-layer;border:revert-layer}`;
  const named = document.querySelector<HTMLMetaElement>('meta[name=flux-reset-layer]')?.content.match(/[\w.-]+/g);
  const layered = ['base', ...(named ?? [])].map((layer) => `@layer ${layer}{${revert}}`);
  // WebKit cannot roll back to Tailwind 4's `px-4` or `my-4`. A page with those has its reset in a layer.
  const isWebKit = CSS.supports('background:-webkit-named-image(i)');
  const unlayered = isWebKit ? `@container not style(--spacing){${revert}}` : revert;
  sheet ??= new CSSStyleSheet();
  sheet.replaceSync(`@layer base{:where(.dark){color-scheme:dark}}${[...layered, unlayered, ...pageRules].join('')}`);
}

/** Makes sure that the element's root has the sheet, with `rules` in it. It is safe to call on every connection. */
export function adoptPageStyles(element: Element, rules = ''): void {
  if (!tags.has(element.localName) || !pageRules.has(rules)) {
    tags.add(element.localName);
    pageRules.add(rules);
    rewrite();
  }
  const root = element.getRootNode() as Document;
  // Reading the list is slow, and a constructed sheet belongs to the document that made it.
  if (root === justSeen || element.ownerDocument !== document) return;
  justSeen = root;
  queueMicrotask(() => (justSeen = undefined));
  if (root.adoptedStyleSheets?.includes(sheet!) === false) root.adoptedStyleSheets.push(sheet!);
}
