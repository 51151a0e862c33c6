/* Loads each family when one of its tags first appears. */
import '../global.js';
import { warnOfBladeTags } from '../element/blade-tags.js';
import { warnUnloaded } from '../element/warn.js';
import { families } from './families.js';

export * from '../api.js';

const watched = new WeakSet<Node>();

async function load(tag: string): Promise<void> {
  try {
    await families.find(([tags]) => tags.includes(tag.slice('flux-'.length)))?.[1]();
  } catch {
    warnUnloaded(`<${tag}>`);
  }
}

async function scan(root: ParentNode): Promise<void> {
  const tags = new Set([...root.querySelectorAll(':not(:defined)')].map(({ localName }) => localName));
  await Promise.all([...tags].filter((tag) => tag.startsWith('flux-')).map(load));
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
      for (const parent of new Set(added.map(({ parentNode }) => parentNode))) if (parent) void scan(parent);
    }).observe(root, { childList: true, subtree: true });
  }
  return scan(root);
}

if (typeof document !== 'undefined') void discover();
warnOfBladeTags();
