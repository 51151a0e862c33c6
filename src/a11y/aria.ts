/* Puts ARIA on the real control, whether that is in one of our shadow roots or is the page's own element. */
import { elementsByIds } from '../dom/tree.js';

/** Values by attribute name. A relation takes elements, which may be in an outer tree. */
export type Aria = Record<string, string | number | boolean | readonly Element[] | null | undefined>;
type Written = Record<string, string | null>;

/** For each attribute that names elements, the property that takes the elements themselves. */
const relations: Record<string, string> = {};
for (const name of ['LabelledBy', 'DescribedBy', 'Controls', 'Details', 'ErrorMessage']) {
  relations[`aria-${name.toLowerCase()}`] = `aria${name}Elements`;
}

const isName = (attribute: string): boolean => attribute.startsWith('aria-label');

/** Lays our attributes over those that the page gave `element`. Relations add up, and the page's name wins. */
export function mergeAria(element: Element, fromPage: Written, layers: Iterable<Aria | undefined>): Aria {
  const merged: Aria = {};
  let named = false;
  for (const name in fromPage) {
    const value = fromPage[name];
    merged[name] = relations[name] ? elementsByIds(element, value) : value;
    named ||= isName(name) && !!value;
  }
  for (const layer of layers) {
    for (const name in layer) {
      const [value, before] = [layer[name], merged[name]];
      if (value == null || (named && isName(name))) continue;
      merged[name] = Array.isArray(value) && Array.isArray(before) ? [...before, ...value] : value;
    }
  }
  return merged;
}

function write(element: Element, name: string, value: Aria[string]): void {
  if (value && typeof value === 'object') {
    const root = element.getRootNode();
    // Testing tools follow ids, so those are used wherever they can reach.
    if (value.every((each) => each.id && each.getRootNode() === root))
      value = value.map((each) => each.id).join(' ') || null;
    else return void Reflect.set(element, relations[name]!, value);
  }
  if (value == null) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

const written = new WeakMap<Element, Written>();

/** Writes the attributes, and removes those of the last call that are no longer among them. */
export function applyAria(element: Element, aria: Aria = {}): void {
  const now: Written = {};
  for (const name in written.get(element)) if (aria[name] == null) element.removeAttribute(name);
  for (const name in aria) {
    write(element, name, aria[name]);
    if (aria[name] != null) now[name] = element.getAttribute(name);
  }
  written.set(element, now);
}

/** What `applyAria` last left in the element's attributes. */
export const writtenAria = (element: Element): Written => written.get(element) ?? {};

/** The ARIA that other elements contribute to each element, by source. */
export const contributions = new WeakMap<Element, Map<object, Aria>>();
