import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { focusFirst } from '../a11y/focus-first.js';
import { focusedElement, hasFocusWithin, pathOf } from '../dom/tree.js';

/**
 * When the focused item of a list is removed, gives the focus to the one that takes its place, or else to the nearest
 * before it. The host must update when an item leaves.
 */
export class FocusKeeper implements ReactiveController {
  readonly #host: HTMLElement;
  readonly #items: () => readonly HTMLElement[];
  readonly #fallback?: () => HTMLElement | null | undefined;
  /** A removed element has lost both the focus and its place, so these are noted beforehand. */
  #held?: { item: HTMLElement; before: HTMLElement[] };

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
    host.addEventListener('focusin', () => this.#note());
    // Chromium fires this for a removal too, while the item is still on the page.
    host.addEventListener('focusout', () => queueMicrotask(() => this.#noteUnlessRemoved()));
  }

  #note(): void {
    this.#held = undefined;
    if (!hasFocusWithin(this.#host)) return;
    const items = this.#items();
    const item = (pathOf(focusedElement()) as HTMLElement[]).find((each) => items.includes(each));
    this.#held = item && { item, before: items.slice(0, items.indexOf(item)) };
  }

  #noteUnlessRemoved(): void {
    if (this.#held?.item.isConnected) this.#note();
  }

  hostUpdate(): void {
    this.#noteUnlessRemoved();
  }

  hostUpdated(): void {
    const held = this.#held;
    if (!held || held.item.isConnected) return;
    this.#held = undefined;
    if (!this.#host.isConnected || focusedElement() !== document.body) return;
    const items = this.#items();
    const before = new Set(held.before);
    const place = items.findLastIndex((item) => before.has(item)) + 1;
    focusFirst([...items.slice(place), ...items.slice(0, place).reverse(), this.#fallback?.()]);
  }

  hostDisconnected(): void {
    this.#held = undefined;
  }
}
