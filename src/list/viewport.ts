/** How many rows are on show at first. */
const span = 60;
/** A list up to this long is on show whole, a moment later. */
const whole = 300;
/** What a row that is not on show is taken to measure, in rem. */
const rowHeight = 2;

/**
 * Decides which rows of a long list are on show, so that opening and filtering cost the same at any length.
 * Spacers stand in for the others. Rows may differ in height, so each shift keeps a row that is in view where it is.
 */
export class Viewport {
  from = 0;
  #span = span;
  #length = 0;
  #scroller?: HTMLElement;
  #timer?: number;
  /** Elements, since a custom property on the list would restyle every row each time that it changed. */
  #spacers?: [above: HTMLElement, below: HTMLElement];

  constructor(
    /** Shows the rows from `from` to `to`. */
    readonly paint: () => void,
    readonly rowAt: (index: number) => Element | undefined,
  ) {}

  get to(): number {
    return Math.min(this.from + this.#span, this.#length);
  }

  #centre(index: number): void {
    this.from = Math.max(0, Math.min(index - this.#span / 2, this.#length - this.#span));
  }

  /** Takes a list of this length. With `afresh`, it is another list, and not the same one changed. */
  resize(length: number, afresh: boolean): void {
    this.#length = length;
    if (afresh || length > whole) this.#span = span;
    this.#centre(afresh ? 0 : this.from + this.#span / 2);
    clearTimeout(this.#timer);
    if (length > this.#span && length <= whole) this.#timer = setTimeout(() => this.#shift(whole), 100);
  }

  include(index: number): void {
    if (index < this.from || index >= this.to) this.#centre(index);
  }

  /** Sizes the spacers of `list`, and follows the scrolling of `scroller`. */
  attach(list: HTMLElement, scroller: HTMLElement): void {
    const [above, below] = (this.#spacers ??= [document.createElement('div'), document.createElement('div')]);
    above.style.height = `${this.from * rowHeight}rem`;
    below.style.height = `${(this.#length - this.to) * rowHeight}rem`;
    if (above.parentNode !== list) {
      list.prepend(above);
      list.append(below);
    }
    (this.#scroller = scroller).addEventListener('scroll', this);
  }

  /** Scrolls the list, and not the page, until the row is in view. It tells whether there was a box to scroll. */
  reveal(index: number): boolean {
    const scroller = this.#scroller;
    const box = scroller?.getBoundingClientRect();
    const row = this.rowAt(index)?.getBoundingClientRect();
    if (!scroller || !box?.height) return false;
    if (!row || index < 1) scroller.scrollTop = 0;
    else scroller.scrollTop += Math.min(row.top - box.top - 4, Math.max(row.bottom - box.bottom + 4, 0));
    return true;
  }

  handleEvent(): void {
    const { from, to } = this;
    const box = this.#scroller!.getBoundingClientRect();
    const edge = (index: number): number => this.rowAt(index)?.getBoundingClientRect().top ?? NaN;
    if ((from && edge(from) > box.top - 150) || (to < this.#length && edge(to - 1) < box.bottom + 150)) this.#shift();
  }

  #shift(span = this.#span): void {
    const scroller = this.#scroller;
    if (!scroller) return;
    const box = scroller.getBoundingClientRect();
    const top = (index: number): number => this.rowAt(index)?.getBoundingClientRect().top ?? NaN;
    let index = this.from;
    while (index < this.to && !(top(index) >= box.top)) index++;
    let place = top(index);
    if (!(place < box.bottom) || index === this.to) {
      // The scrollbar was dragged past all that is on show.
      const share = Math.min(scroller.scrollTop / (scroller.scrollHeight - scroller.clientHeight), 1) || 0;
      index = Math.round(share * (this.#length - 1));
      place = box.top;
    }
    this.#span = span;
    this.#centre(index + 5);
    this.paint();
    scroller.scrollTop += top(index) - place || 0;
  }
}
