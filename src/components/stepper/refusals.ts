/* The controls that the page has marked as wrong. They are found by their attributes, so none need be upgraded. */
import { isMatch } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';

const refused = '[error]:not([error=""]),[invalid]:not([invalid=false])';

export const hasRefused = (node: Node): boolean =>
  isMatch(node, refused) || (node instanceof Element && !!unshadowed(node).querySelector(refused));

/** Calls back when one comes or goes, as while the page is still being parsed. */
export function watchRefused(root: Element, changed: () => void): void {
  const matters = ({ attributeName, addedNodes, removedNodes }: MutationRecord): boolean =>
    !!attributeName || [...addedNodes, ...removedNodes].some(hasRefused);
  const observer = new MutationObserver((records) => records.some(matters) && changed());
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ['error', 'invalid'] });
}
