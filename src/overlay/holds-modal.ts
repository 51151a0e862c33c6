import { $modalsInsideChanged } from './hooks.js';

/** For each node, how many elements inside it have a modal dialog. */
const modalsInside = new WeakMap<Node, number>();

/** A dialog can show only while all around it is rendered, so what hides its content asks this first. */
export const holdsModal = (node: Node): boolean => !!modalsInside.get(node);

/** Tells these nodes that a modal has come into them, or left. */
export function countModal(around: readonly Node[], change: 1 | -1): void {
  for (const node of around) {
    modalsInside.set(node, (modalsInside.get(node) ?? 0) + change);
    (node as { [$modalsInsideChanged]?(): void })[$modalsInsideChanged]?.();
  }
}
