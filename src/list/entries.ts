import { optionTextOf, textOf } from '../dom/content.js';
import type { FluxElement } from '../element/element.js';
import { Children } from '../element/relations.js';
import { $isEntry, $standsIn } from './hooks.js';
import { RowElement, rowRelation } from './row.js';
import type { Searchable } from './search.js';

/** What a list knows of one item. It is read from the markup, so the item's tag need not be upgraded yet. */
export interface Entry extends Searchable {
  readonly element: HTMLElement;
  readonly value: string;
  readonly disabled: boolean;
  readonly hidden: boolean;
  readonly defaultChecked: boolean;
  readonly group: HTMLElement | null;
  /** What shows it, where that is not the element itself. */
  row?: RowElement;
}

export function entryOf(element: HTMLElement, group: HTMLElement | null = null): Entry {
  const text = textOf(element);
  const label = element.getAttribute('label') || text;
  const has = (name: string): boolean => element.hasAttribute(name) || !!group?.hasAttribute(name);
  return {
    element,
    group,
    label,
    value: element.getAttribute('value') ?? (text ? optionTextOf(element) : label),
    keywords: element.getAttribute('keywords') ?? '',
    disabled: has('disabled'),
    hidden: has('hidden'),
    defaultChecked: element.hasAttribute('selected'),
  };
}

const descendants = (element: Element): Element[] =>
  [...element.querySelectorAll('*')].flatMap((each) =>
    each instanceof HTMLSlotElement
      ? each.assignedElements({ flatten: true }).flatMap((slotted) => [slotted, ...descendants(slotted)])
      : each,
  );

interface Options {
  /** Tags that are entries besides the upgraded rows. */
  tags?: string[];
  /** The group that an entry is in. */
  groupOf?(element: Element): HTMLElement | null;
  /** A row has come or gone, or the page has changed any of them. */
  changed?(row?: RowElement): void;
}

// prettier-ignore
const attributeFilter = [
  'value', 'label', 'keywords', 'disabled', 'hidden', 'selected', 'selected-label', 'icon', 'avatar', 'data-loading',
];

/** The entries of a list. However many changes the page makes, they are read once, when they are next needed. */
export class Entries {
  readonly #host: FluxElement;
  readonly #options: Options;
  readonly #observer: MutationObserver;
  #all?: Entry[];
  #elements = new Set<Element>();

  constructor(host: FluxElement, options: Options = {}) {
    this.#host = host;
    this.#options = options;
    this.#observer = new MutationObserver(() => {
      this.#forget();
      options.changed?.();
    });
    this.#observer.observe(host, { childList: true, characterData: true, subtree: true, attributeFilter });
    new Children(host, rowRelation, (row) => {
      // A row that stands in for an entry is the list's own doing, also when it goes.
      if (row[$standsIn]) return;
      // The observer does not see through slots, nor that a tag has been defined.
      if (!host.contains(row) || !this.#elements.has(row)) this.#forget();
      // A row that has only now been upgraded may have more to show in a closed list, such as its icon.
      else host.requestUpdate();
      options.changed?.(row);
    });
  }

  #forget(): void {
    this.#all = undefined;
    this.#host.requestUpdate();
  }

  /** Whether the page has changed the entries since they were read. */
  get stale(): boolean {
    if (this.#observer.takeRecords().length) this.#forget();
    return !this.#all;
  }

  /** The same array until something changes. */
  get all(): readonly Entry[] {
    if (this.stale) {
      const { tags, groupOf } = this.#options;
      const elements = descendants(this.#host).filter((each) =>
        each instanceof RowElement ? each[$isEntry] : tags?.includes(each.localName),
      );
      this.#elements = new Set(elements);
      this.#all = elements.map((each) => entryOf(each as HTMLElement, groupOf?.(each)));
    }
    return this.#all!;
  }
}
