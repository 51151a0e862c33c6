/** Calls `listener` when the pointer or the focus comes to `element`, which is mostly a moment before a press. */
export function onApproach<T extends HTMLElement>(element: T, listener: (this: T, event: Event) => unknown): void {
  element.addEventListener('pointerenter', listener);
  element.addEventListener('focusin', listener);
}
