/* Fits the labels of ticks to the room that they have. */
import type { Tick } from './ticks.js';

export interface Label extends Tick {
  /** Where its tick is along the axis, in pixels. */
  at: number;
  /** Where the label's middle is, which differs where it would leave the plot's box. */
  middle: number;
}

let context: CanvasRenderingContext2D | undefined;

/** Measures text in an element's font, with no layout. With no element there is no text, and nothing takes room. */
export class Ruler {
  readonly height: number = 0;
  readonly #font?: string;
  readonly #spacing: number = 0;
  readonly #widths = new Map<string, number>();

  constructor(element?: Element) {
    if (!element) return;
    const { fontStyle, fontWeight, fontSize, fontFamily, letterSpacing } = getComputedStyle(element);
    this.#font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
    this.#spacing = parseFloat(letterSpacing) || 0;
    this.height = Math.ceil(parseFloat(fontSize) * 1.35);
  }

  /** It allows a little for what a canvas does not do, such as figures of one width. */
  width(text: string): number {
    if (!this.#font) return 0;
    if (!this.#widths.has(text)) {
      context ??= document.createElement('canvas').getContext('2d')!;
      context.font = this.#font;
      this.#widths.set(text, Math.ceil(context.measureText(text).width * 1.04 + text.length * this.#spacing));
    }
    return this.#widths.get(text)!;
  }

  shorten(text: string, room: number): string {
    const width = this.width(text);
    if (width <= room) return text;
    const letters = [...text];
    let length = Math.ceil((letters.length * room) / width);
    const cut = (): string => `${letters.slice(0, length).join('').trimEnd()}…`;
    while (length > 0 && this.width(cut()) > room) length--;
    return length > 0 ? cut() : '';
  }
}

/**
 * Keeps every label, or every second, third and so on, so that none meets the next or leaves `0` to `length`.
 * `shift` is how far a label's middle is from its tick, as a share of its size.
 */
export function fitLabels(
  ticks: Tick[],
  place: (value: number) => number,
  sizeOf: (label: string) => number,
  length: number,
  gap: number,
  shift = 0,
): Label[] {
  const all = ticks.map((tick) => {
    const [at, size] = [place(tick.value), sizeOf(tick.label)];
    return { ...tick, at, size, middle: Math.min(Math.max(at + shift * size, size / 2), length - size / 2) };
  });
  for (let stride = 1; ; stride++) {
    const kept = all.filter(({ size }, at) => at % stride === 0 && size <= length);
    const isApart = kept.every(
      ({ middle, size }, at) => !at || Math.abs(middle - kept[at - 1]!.middle) >= (size + kept[at - 1]!.size) / 2 + gap,
    );
    if (isApart) return kept;
  }
}
