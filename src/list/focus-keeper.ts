import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { focusFirst } from '../a11y/focus-first.js';
import { focusedElement, hasFocusWithin, pathOf } from '../dom/tree.js';

/**
 * When the focused item of a list is removed, gives the focus to the one that takes its place, or else to the nearest
 * before it. An item that is only moved, or is replaced by one with its id, keeps the focus. The host must update when
 * an item leaves.
 */
export class FocusKeeper implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #items: () => readonly HTMLElement[];
  readonly #fallback?: () => HTMLElement | null | undefined;
  /** A removed element has lost both the focus and its place, so these are noted beforehand. */
  #held?: { item: HTMLElement; focused: HTMLElement; before: HTMLElement[]; hasLeft?: boolean };
  /** Tells an item that was moved from one that the user left. It observes only while an item has the focus. */
  #observer?: MutationObserver;
  #standIn?: HTMLElement | null;

  /** `fallback` takes the focus when no item will. */
  constructor(
    host: HTMLElement & ReactiveControllerHost,
    items: () => readonly HTMLElement[],
    fallback?: () => HTMLElement | null | undefined,
  ) {
    this.#host = host;
    this.#items = items;
    this.#fallback = fallback;
    host.addController(this);
    host.addEventListener('focusin', () => {
      this.#standIn = undefined;
      this.#note();
    });
    // Chromium fires this for a removal too, while the item is still on the page.
    host.addEventListener('focusout', () => queueMicrotask(() => this.#noteUnlessRemoved()));
  }

  /** Whether the focus is still where this put it, so that the user has not chosen that place. */
  get isStandingIn(): boolean {
    return this.#standIn === focusedElement();
  }

  #forget(): void {
    this.#held = undefined;
    this.#observer?.disconnect();
  }

  #note(): void {
    this.#forget();
    if (!hasFocusWithin(this.#host)) return;
    const items = this.#items();
    const focused = focusedElement()!;
    const item = (pathOf(focused) as HTMLElement[]).find((each) => items.includes(each));
    if (!item) return;
    this.#held = { item, focused, before: items.slice(0, items.indexOf(item)) };
    this.#observer ??= new MutationObserver((records) => this.#noteLeaving(records));
    this.#observer.observe(this.#host, { childList: true, subtree: true });
  }

  #noteLeaving(records: MutationRecord[]): void {
    const held = this.#held;
    if (!held) return;
    const around = new Set(pathOf(held.item));
    held.hasLeft ||=
      !held.item.isConnected || records.some(({ removedNodes }) => [...removedNodes].some((node) => around.has(node)));
  }

  #noteUnlessRemoved(): void {
    if (!this.#held) return;
    this.#noteLeaving(this.#observer!.takeRecords());
    if (!this.#held.hasLeft) this.#note();
  }

  hostUpdate(): void {
    // The host hears no `focusin` for a move inside its own shadow root.
    if (this.#held) this.#noteUnlessRemoved();
    else this.#note();
  }

  hostUpdated(): void {
    const held = this.#held;
    if (!held || (!held.hasLeft && held.item.isConnected)) return;
    if (!this.#host.isConnected || focusedElement() !== document.body) return this.#note();
    this.#forget();
    const items = this.#items();
    const before = new Set(held.before);
    const place = items.findLastIndex((item) => before.has(item)) + 1;
    const { item, focused } = held;
    const same = item.isConnected ? [focused, item] : items.filter(({ id }) => id && id === item.id);
    focusFirst([...same, ...items.slice(place), ...items.slice(0, place).reverse(), this.#fallback?.()]);
    this.#standIn = focusedElement();
  }

  hostDisconnected(): void {
    this.#forget();
  }
}
