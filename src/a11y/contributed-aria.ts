import { awaitsUpgrade } from '../dom/upgrade.js';
import { applyAria, contributions, mergeAria, writtenAria, type Aria } from './aria.js';
import { isFocusable } from './focusable.js';
import { $renderAria } from './hooks.js';

const pageValues = new WeakMap<Element, Record<string, string | null>>();
let guard: MutationObserver | undefined;

const refreshAll = (records: MutationRecord[]): void =>
  new Set(records.map(({ target }) => target as Element)).forEach(refresh);

/** The page's own element needs attributes. They come back after a morph, and the page's values return at the end. */
function refresh(element: Element): void {
  const layers = [...contributions.get(element)!.values()];
  const ours = writtenAria(element);
  const fromPage = pageValues.get(element) ?? {};
  for (const name in Object.assign({ 'aria-label': 0, 'aria-labelledby': 0 }, ours, ...layers)) {
    const value = element.getAttribute(name);
    if (value === null) delete fromPage[name];
    else if (value !== ours[name]) fromPage[name] = value;
  }
  pageValues.set(element, fromPage);

  guard ??= new MutationObserver(refreshAll);
  guard.observe(element, { attributes: true });
  const others = guard.takeRecords().filter(({ target }) => target !== element);
  applyAria(element, mergeAria(element, fromPage, layers));
  guard.takeRecords();
  refreshAll(others);
}

/** An attribute as the page wrote it, whatever has been contributed since. */
export function pageValue(element: Element, name: string): string | null | undefined {
  const value = element.getAttribute(name);
  return value === writtenAria(element)[name] ? pageValues.get(element)?.[name] : value;
}

/** Gives `target` ARIA on behalf of `source`, in place of what that gave before. With no `aria`, takes it away. */
export function contributeAria(target: Element, source: object, aria?: Aria): void {
  const contributed = contributions.get(target) ?? new Map<object, Aria>();
  contributions.set(target, contributed);
  if (aria) contributed.set(source, aria);
  else contributed.delete(source);

  const apply = (): void => (isFocusable(target) ? target[$renderAria]() : refresh(target));
  // Attributes written on a tag of ours before its upgrade would pass for the page's own, and stay.
  if (target.localName.startsWith('flux-') && awaitsUpgrade(target)) {
    void customElements.whenDefined(target.localName).then(apply);
  } else apply();
}

/** The ARIA that one source gives to one element. When that changes, the element before it loses the ARIA. */
export class AriaContribution {
  #target?: Element;

  set(target?: Element, aria?: Aria): void {
    if (this.#target && this.#target !== target) contributeAria(this.#target, this);
    if ((this.#target = target)) contributeAria(target, this, aria);
  }
}
