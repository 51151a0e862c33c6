/* The shape of a tree and what is chosen in it. It is read from the markup, so no item need be upgraded or rendered. */
import { textOf } from '../../dom/content.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { $mark } from './hooks.js';
import type { FluxTreeItem } from './tree-item.js';

export type Mark = boolean | 'mixed';

export interface Branch {
  item: FluxTreeItem;
  parent?: Branch;
  children: Branch[];
  value: string;
  isDisabled: boolean;
}

export const isItem = (element: Element): element is FluxTreeItem =>
  element.localName === 'flux-tree-item' || $mark in element;

/** The items right below a tree or an item, through any wrappers. */
export function itemsIn(parent: Element): FluxTreeItem[] {
  const items: FluxTreeItem[] = [];
  for (let child = unshadowed(parent).firstElementChild; child; child = unshadowed(child).nextElementSibling) {
    if (isItem(child)) items.push(child);
    else if (!unshadowed(child).slot) items.push(...itemsIn(child));
  }
  return items;
}

export function labelOf(item: Element): string {
  const slotted = item.firstElementChild && item.querySelector(':scope>[slot=label]');
  return slotted ? textOf(slotted) : (item.getAttribute('label') ?? '');
}

/** Every item, in the order of the document. */
export function readBranches(tree: Element): Map<Element, Branch> {
  const all = new Map<Element, Branch>();
  const read = (element: Element, parent?: Branch): Branch[] =>
    itemsIn(element).map((item) => {
      const isDisabled = item.hasAttribute('disabled') || !!parent?.isDisabled;
      const branch: Branch = {
        item,
        parent,
        children: [],
        value: item.getAttribute('value') ?? labelOf(item),
        isDisabled,
      };
      all.set(item, branch);
      branch.children = read(item, branch);
      return branch;
    });
  read(tree);
  return all;
}

export const leavesOf = (branch: Branch): Branch[] =>
  branch.children.length ? branch.children.flatMap(leavesOf) : [branch];

/** A parent with no value of its own only stands for its children. */
export const isHeading = ({ children, item }: Branch): boolean => !!children.length && !item.hasAttribute('value');

/** The ticks for some values. A parent's value ticks all below it, and a parent is ticked when all below it are. */
export function markBranches(branches: Branch[], values: Set<string>): Map<Branch, Mark> {
  const marks = new Map<Branch, Mark>();
  // The city of New York is not the heading of its state.
  const taken = new Set(branches.flatMap((each) => (isHeading(each) ? [] : each.value)));
  function mark(branch: Branch, isInherited: boolean): Mark {
    const isNamed = values.has(branch.value) && !(isHeading(branch) && taken.has(branch.value));
    const isOn = isNamed || (isInherited && !branch.item.hasAttribute('disabled'));
    const below = branch.children.map((child) => mark(child, isOn));
    const own = below.length ? below.every((each) => each === true) || (below.some(Boolean) && 'mixed') : isOn;
    if (own) marks.set(branch, own);
    return own;
  }
  for (const branch of branches) if (!branch.parent) mark(branch, false);
  return marks;
}
