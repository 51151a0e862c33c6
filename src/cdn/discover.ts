/* Loads each family when one of its tags first appears. */
import { LateCode } from '../dom/late-code.js';
import { unshadowed } from '../dom/unshadowed.js';
import { familyTable } from './family-table.js';

const watched = new WeakSet<Node>();

export const familyOf = new Map<string, LateCode<unknown>>();
for (const [names, importFamily] of familyTable) {
  const family = new LateCode(importFamily);
  for (const name of names) familyOf.set(`flux-${name}`, family);
}

async function scan(root: ParentNode): Promise<void> {
  const tags = new Set([...unshadowed(root).querySelectorAll(':not(:defined)')].map(({ localName }) => localName));
  await Promise.all([...tags].map((tag) => familyOf.get(tag)?.load(`<${tag}>`)));
}

/**
 * Watches a tree for our tags, and resolves when those that are in it now are defined. The document is watched from
 * the start. Call this for a shadow root of your own, which cannot be seen from outside.
 */
export function discover(root: Document | ShadowRoot = document): Promise<void> {
  if (!watched.has(root)) {
    watched.add(root);
    new MutationObserver((records) => {
      const added = records.flatMap(({ addedNodes }) => [...addedNodes]).filter((node) => node instanceof Element);
      for (const parent of new Set(added.map((node) => unshadowed(node).parentNode))) if (parent) void scan(parent);
    }).observe(root, { childList: true, subtree: true });
  }
  return scan(root);
}

if (typeof document !== 'undefined') void discover();
