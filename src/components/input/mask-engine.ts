/* Editing under a mask, by Maskito: refusing keys, deleting past literals, undo and redo. */
import { Maskito } from '@maskito/core';
import { swallow } from '../../dom/events.js';
import { plainDigits } from '../../list/digits.js';
import { significant } from './mask-pattern.js';
import { maskEdit, type Mask, type TextState } from './mask.js';

const anything = /(?:)/;
const count = (text: string): number => significant(text).length;

export class MaskEngine {
  readonly #maskito: Maskito;
  /** Whether the edit under way is a key's, on text that fits. Anything else is fitted whole or left alone. */
  #isTyped = false;
  #isSettling = false;
  /** All of the text after the key under way, where that key changes what was typed before it. */
  #padded?: string;

  constructor(
    readonly input: HTMLInputElement,
    readonly mask: Mask,
  ) {
    input.addEventListener('beforeinput', this.#onBeforeinput, true);
    input.addEventListener('keydown', this.#onKeydown, true);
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
      postprocessors: [(state) => this.#finish(state)],
    });
  }

  #finish(state: TextState): TextState {
    const padded = this.#padded;
    if (padded) return { value: padded, selection: [padded.length, padded.length] };
    return this.#isTyped && this.mask.places ? state : maskEdit(this.mask, state, this.#isTyped);
  }

  /** Maskito would undo and redo in text that is read-only. */
  readonly #onKeydown = (event: KeyboardEvent): void => {
    const isHistory = (event.ctrlKey || event.metaKey) && /^Key[YZ]$/.test(event.code);
    if (isHistory && this.input.readOnly) swallow(event);
  };

  readonly #onBeforeinput = ({ inputType, data }: InputEvent): void => {
    const { value } = this.input;
    const isKey = inputType.startsWith('delete') || (inputType === 'insertText' && [...(data ?? '')].length === 1);
    const { mask } = this;
    const [from, to] = [this.input.selectionStart!, this.input.selectionEnd!];
    const edited = value.slice(0, from) + (data ?? '') + value.slice(to);
    const fits = mask.format(value) === value && !(data && mask.isForeign?.(edited));
    // Digits that are pasted into an amount move its marks, as typed ones do.
    const addsDigits = !mask.places && /^\d+$/.test(data ?? '') && count(mask.format(edited)) === count(edited);
    this.#padded = fits && isKey && data && from === value.length ? mask.pad?.(value, data) : undefined;
    this.#isTyped = fits && !this.#padded && (isKey ? !this.#dropsRest(inputType, data, from, to) : addsDigits);
    // A key that is refused gives no `input`.
    setTimeout(() => this.#endEdit());
  };

  #endEdit(): void {
    this.#isTyped = false;
    this.#padded = undefined;
  }

  /** Whether the text after a key's edit would move to places that refuse it, as digits do to those of letters. */
  #dropsRest(inputType: string, data: string | null, start: number, end: number): boolean {
    const { value } = this.input;
    const { places } = this.mask;
    const deletes = start === end && inputType.startsWith('deleteContent');
    const from = deletes && inputType.endsWith('Backward') ? Math.max(start - 1, 0) : start;
    const to = deletes && inputType.endsWith('Forward') ? end + 1 : end;
    if (!places || !count(value.slice(from, to))) return false;
    const openFrom = (at: number): RegExp[] => places.slice(at).filter((place) => typeof place !== 'string');
    const open = openFrom(from);
    if (data && !open.shift()?.test(data)) return false;
    const rest = [...value].filter((_, at) => at >= to && typeof places[at] !== 'string');
    return rest.some((character, at) => !open[at]?.test(character));
  }

  /** Maskito would add the literals at the end by itself. They come only if they are typed. */
  #placesFor(value: string, places: (string | RegExp)[]): (string | RegExp)[] {
    const open = places.findLastIndex((place) => typeof place !== 'string') + 1;
    let end = places.length;
    while (end > open && !value.endsWith(places.slice(open, end).join(''))) end--;
    return places.slice(0, end);
  }

  #typed({ value, selection: [from, to] }: TextState, data: string): string {
    if (!this.#isTyped) return data;
    const key = plainDigits(data.normalize('NFKC'));
    if (to - from === value.length && this.mask.places) return this.mask.format(key);
    return this.mask.typed?.(key, value.slice(0, from), value.slice(to)) ?? key;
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
    this.#isSettling = false;
    this.#endEdit();
  }

  destroy(): void {
    this.input.removeEventListener('beforeinput', this.#onBeforeinput, true);
    this.input.removeEventListener('keydown', this.#onKeydown, true);
    this.#maskito.destroy();
  }
}
