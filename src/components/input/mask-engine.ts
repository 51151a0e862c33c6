/* Editing under a mask, by Maskito: refusing keys, deleting past literals, undo and redo. */
import { Maskito } from '@maskito/core';
import { maskEdit, type Mask, type TextState } from './mask.js';

const anything = /(?:)/;

export class MaskEngine {
  readonly #maskito: Maskito;
  /** Whether the edit under way is a key's, on text that fits. Anything else is fitted whole or left alone. */
  #isTyped = false;
  #isSettling = false;

  constructor(
    readonly input: HTMLInputElement,
    readonly mask: Mask,
  ) {
    input.addEventListener('beforeinput', this.#onBeforeinput, true);
    this.#maskito = new Maskito(input, {
      mask: ({ value }) => (this.#isTyped && mask.places ? this.#placesFor(value, mask.places) : anything),
      preprocessors: [
        ({ elementState, data }, action) => ({
          elementState: action.startsWith('delete')
            ? this.#widen(elementState, action === 'deleteForward')
            : elementState,
          data: action === 'insert' ? this.#typed(elementState, data) : data,
        }),
      ],
      postprocessors: [(state) => (this.#isTyped && mask.places ? state : maskEdit(mask, state, this.#isTyped))],
    });
  }

  readonly #onBeforeinput = ({ inputType, data }: InputEvent): void => {
    const { value } = this.input;
    const isKey = inputType.startsWith('delete') || (inputType === 'insertText' && [...(data ?? '')].length === 1);
    this.#isTyped = isKey && this.mask.format(value) === value;
    // A key that is refused gives no `input`.
    setTimeout(() => (this.#isTyped = false));
  };

  /** Maskito would add the literals at the end by itself. They come only if they are typed. */
  #placesFor(value: string, places: (string | RegExp)[]): (string | RegExp)[] {
    const open = places.findLastIndex((place) => typeof place !== 'string') + 1;
    let end = places.length;
    while (end > open && !value.endsWith(places.slice(open, end).join(''))) end--;
    return places.slice(0, end);
  }

  #typed({ value, selection: [from, to] }: TextState, data: string): string {
    if (!this.#isTyped) return data;
    return to - from === value.length && this.mask.places ? this.mask.format(data) : data.normalize('NFKC');
  }

  /** One press gets past a whole run of literals. A mark between groups of digits goes with the digit beyond it. */
  #widen({ value, selection }: TextState, isForward: boolean): TextState {
    let [from, to] = selection;
    const { places } = this.mask;
    if (!this.#isTyped || this.input.selectionStart !== this.input.selectionEnd) return { value, selection };
    const isLiteral = (at: number): boolean =>
      at < value.length &&
      (places ? typeof places[at] === 'string' : this.mask.format(value.slice(0, at) + value.slice(at + 1)) === value);
    if (to - from !== 1 || !isLiteral(from)) return { value, selection };
    if (!places) return { value, selection: isForward ? [from, to + 1] : [from - 1, to] };
    if (isForward) while (isLiteral(to)) to++;
    else while (from && isLiteral(from - 1)) from--;
    return { value, selection: [from, to] };
  }

  /**
   * Maskito writes its result when `input` reaches the control, which is after the page's capturing listeners. This has
   * it write now, through an event that the page never hears.
   */
  settle(event: Event): void {
    if (this.#isSettling) return event.stopPropagation();
    this.#isSettling = true;
    this.input.dispatchEvent(new Event('input'));
    this.#isSettling = this.#isTyped = false;
  }

  destroy(): void {
    this.input.removeEventListener('beforeinput', this.#onBeforeinput, true);
    this.#maskito.destroy();
  }
}
