import { applyAria, loans, mergeAria, writtenAria, type Aria } from './aria.js';
import { FocusableElement } from './focusable.js';

const pageValues = new WeakMap<Element, Record<string, string | null>>();
let guard: MutationObserver | undefined;

const refreshAll = (records: MutationRecord[]): void =>
  new Set(records.map(({ target }) => target as Element)).forEach(refresh);

/** The page's own element needs attributes. They come back after a morph, and the page's values return at the end. */
function refresh(element: Element): void {
  const layers = [...loans.get(element)!.values()];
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

/** An attribute as the page wrote it, whatever has been lent since. */
export function pageValue(element: Element, name: string): string | null | undefined {
  const value = element.getAttribute(name);
  return value === writtenAria(element)[name] ? pageValues.get(element)?.[name] : value;
}

/** Gives `target` ARIA on behalf of `lender`, in place of its last loan. With no `aria`, takes the loan back. */
export function lendAria(target: Element, lender: object, aria?: Aria): void {
  const lent = loans.get(target) ?? new Map<object, Aria>();
  loans.set(target, lent);
  if (aria) lent.set(lender, aria);
  else lent.delete(lender);

  const apply = (): void => (target instanceof FocusableElement ? target.renderAria() : refresh(target));
  // Attributes written on a tag of ours before its upgrade would pass for the page's own, and stay.
  if (target.localName.startsWith('flux-') && !target.matches(':defined')) {
    void customElements.whenDefined(target.localName).then(apply);
  } else apply();
}

/** One lender's loan to one element, which may change: the last one is cleared. */
export class Loan {
  #target?: Element;

  set(target?: Element, aria?: Aria): void {
    if (this.#target && this.#target !== target) lendAria(this.#target, this);
    if ((this.#target = target)) lendAria(target, this, aria);
  }
}
