import { pathOf } from '../../dom/tree.js';

/** What ProseMirror reads of each ancestor as it scrolls. */
const walked = ['parentNode', 'assignedSlot', 'nodeType', 'offsetParent', 'getBoundingClientRect'];

const misleads = (node: unknown): boolean =>
  node instanceof HTMLFormElement && walked.some((name) => Object.hasOwn(node, name));

/**
 * ProseMirror walks up from the text by `assignedSlot` or `parentNode`, and would go round for ever in a form that has a
 * control of such a name. In one, this sends it straight to the body.
 */
export function passOverUnluckyForms(mount: HTMLElement): void {
  Object.defineProperty(mount, 'assignedSlot', {
    configurable: true,
    get: () => (pathOf(mount.parentNode).some(misleads) ? mount.ownerDocument.body : null),
  });
}
