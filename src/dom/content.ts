import { isMatch } from './tree.js';
import { unshadowed } from './unshadowed.js';

interface Watcher {
  requestUpdate(): void;
}

const silent = '[hidden],[aria-hidden=true],[slot^=icon],select,textarea,style,script';

function read(node: Node, except?: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node === except || isMatch(node, silent)) return '';
  const children =
    node instanceof HTMLSlotElement ? node.assignedNodes({ flatten: true }) : unshadowed(node).childNodes;
  return unshadowed(node).getAttribute('alt') ?? readAll(children, except);
}

const readAll = (nodes: Iterable<Node>, except?: Node): string => [...nodes].map((node) => read(node, except)).join('');

function contentOf(element: Element, except?: Node): string {
  const members = unshadowed(element);
  return members.firstElementChild ? readAll(members.childNodes, except) : members.textContent;
}

/** The words that an element's content says, found without a layout. */
export const textOf = (element: Element, except?: Node): string =>
  contentOf(element, except).replace(/\s+/g, ' ').trim();

/** The same as a native option's `text`, in which a no-break space is a character like any other. */
export const optionTextOf = (element: Element): string =>
  contentOf(element)
    .replace(/[\t\n\f\r ]+/g, ' ')
    .replace(/^ | $/g, '');

/** Most elements have one watcher, which is the element itself, and so need no set. */
const watchers = new WeakMap<Node, Watcher | Set<Watcher>>();
let observer: MutationObserver | undefined;

function updateWatchers(records: MutationRecord[]): void {
  for (const { target } of records) {
    for (let node: Node | null = target; node; node = unshadowed(node).parentNode) {
      const known = watchers.get(node);
      if (known instanceof Set) known.forEach((each) => each.requestUpdate());
      else known?.requestUpdate();
    }
  }
}

/** Updates `watcher` whenever the content of `element` changes. */
export function watchContent(element: Element, watcher: Watcher): void {
  const known = watchers.get(element);
  if (!known) {
    watchers.set(element, watcher);
    observer ??= new MutationObserver(updateWatchers);
    observer.observe(element, { childList: true, characterData: true, subtree: true });
  } else if (known instanceof Set) known.add(watcher);
  else if (known !== watcher) watchers.set(element, new Set([known, watcher]));
}

/** Whether anything but blank text is in the element's default slot. */
export const hasContent = (element: Element): boolean =>
  element.hasChildNodes() &&
  [...element.childNodes].some((node) =>
    node instanceof Element ? !unshadowed(node).slot : node instanceof Text && node.data.trim(),
  );
