import { pageSingleton } from '../dom/page-singleton.js';
import { unshadowed } from '../dom/unshadowed.js';

export type Undo = () => void;

type Held = Record<string, { count: number; undo: Undo } | undefined>;

const holds = pageSingleton('holds', () => new WeakMap<Element, Held>());

/** Keeps the value in place. What the page writes meanwhile, as a morph does, is what comes back at the end. */
function force(element: Element, key: string, value: string | null): Undo {
  const members = unshadowed(element);
  const token = key[0] === '.' && key.slice(1);
  const read = (): string | null =>
    token ? (members.classList.contains(token) ? '' : null) : members.getAttribute(key);
  const write = (next: string | null): void => {
    if (next === read()) return;
    if (token) members.classList.toggle(token);
    else if (next === null) members.removeAttribute(key);
    else members.setAttribute(key, next);
  };
  let before = read();
  // Another script may insist on its own value, and the two would never stop.
  let rounds = 99;
  const apply = (): void => {
    // An empty attribute is a flag that is on already.
    if (rounds-- > 0 && !(value && read() === '')) write(value);
    observer.takeRecords();
  };
  const notePage = (): void => {
    if (!token || read() !== value) before = read();
  };
  const observer = new MutationObserver(() => {
    notePage();
    apply();
  });
  observer.observe(element, { attributeFilter: [token ? 'class' : key] });
  apply();
  return () => {
    if (observer.takeRecords().length) notePage();
    observer.disconnect();
    write(before);
  };
}

/**
 * Gives an element an attribute, or the class in a key such as `.faded`, until every holder has let go. A value of
 * `null` takes it away for that long.
 */
export function hold(element: Element, key: string, value: string | null = ''): Undo {
  const all = holds.get(element) ?? (Object.create(null) as Held);
  holds.set(element, all);
  const held = (all[key] ??= { count: 0, undo: force(element, key, value) });
  held.count++;
  return () => {
    if (--held.count) return;
    all[key] = undefined;
    held.undo();
  };
}
