/** Opens something while a mouse rests on an element, and forgives a short stray off it. Touch does not hover. */
export class Hover {
  #timer?: ReturnType<typeof setTimeout>;

  /** Takes up the pointer's entering or leaving. */
  readonly follow: (event: PointerEvent) => void;

  /** `delay` gives the wait before opening, in milliseconds, or `undefined` while hovering should do nothing. */
  constructor(element: HTMLElement, delay: () => number | undefined, toggle: (open: boolean) => void) {
    this.follow = (event) => {
      const wait = delay();
      if (event.pointerType === 'touch' || wait === undefined) return;
      const entering = event.type === 'pointerenter';
      this.after(entering ? wait : 150, () => toggle(entering));
    };
    element.addEventListener('pointerenter', this.follow);
    element.addEventListener('pointerleave', this.follow);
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
