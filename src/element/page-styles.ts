/*
 * The little that our tags need from the document or shadow root around them, in one adopted sheet.
 *
 * A page's reset (`* { padding: 0 }`) beats `:host`. Rolling those properties back, with no specificity, undoes the
 * reset and still loses to any class. That has to be said in each layer where a reset may be.
 */
import { hasRendering } from '../dom/platform.js';
import { Sheet } from '../dom/sheet.js';

const tags = new Set<string>();
/** Rules for every root that has one of our elements in it. */
export const pageRules = new Set<string>();
const sheet = new Sheet();
let justSeen: Node | undefined;

function rewrite(): void {
  const selectors = [...tags].map((tag) => `:where(${CSS.escape(tag)})`);
  const revert = `${selectors}{margin:revert-layer;padding:revert-layer;border:revert-layer}`;
  const named = document.querySelector<HTMLMetaElement>('meta[name=flux-reset-layer]')?.content.match(/[\w.-]+/g);
  const layered = ['base', ...(named ?? [])].map((layer) => `@layer ${layer}{${revert}}`);
  // WebKit cannot roll back to Tailwind 4's `px-4` or `my-4`. A page with those has its reset in a layer.
  const isWebKit = CSS.supports('background:-webkit-named-image(i)');
  const unlayered = isWebKit ? `@container not style(--spacing){${revert}}` : revert;
  sheet.replace(`@layer base{:where(.dark){color-scheme:dark}}${[...layered, unlayered, ...pageRules].join('')}`);
}

/** Makes sure that the element's root has the sheet, with `rules` in it. It is safe to call on every connection. */
export function adoptPageStyles(element: Element, rules = ''): void {
  if (!hasRendering()) return;
  if (!tags.has(element.localName) || !pageRules.has(rules)) {
    tags.add(element.localName);
    pageRules.add(rules);
    rewrite();
  }
  const root = element.getRootNode() as Document;
  // Reading a root's list of sheets is slow, and elements come in batches.
  if (root === justSeen) return;
  justSeen = root;
  queueMicrotask(() => (justSeen = undefined));
  sheet.addTo(root);
}
