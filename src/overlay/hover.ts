/** Opens something while a mouse rests on an element, and forgives a short stray off it. Touch does not hover. */
export class Hover {
  #timer?: ReturnType<typeof setTimeout>;

  /** `delay` gives the wait before opening, in milliseconds, or `undefined` while hovering should do nothing. */
  constructor(element: HTMLElement, delay: () => number | undefined, toggle: (open: boolean) => void) {
    const onPointer = (event: PointerEvent): void => {
      const wait = delay();
      if (event.pointerType === 'touch' || wait === undefined) return;
      const entering = event.type === 'pointerenter';
      this.after(entering ? wait : 150, () => toggle(entering));
    };
    element.addEventListener('pointerenter', onPointer);
    element.addEventListener('pointerleave', onPointer);
  }

  /** Replaces whatever was due. */
  after(delay: number, action: () => void): void {
    this.cancel();
    this.#timer = setTimeout(action, delay);
  }

  cancel(): void {
    clearTimeout(this.#timer);
  }
}
