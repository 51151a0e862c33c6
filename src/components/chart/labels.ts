/* Fits the labels of ticks to the room that they have. */
import type { Tick } from './ticks.js';

export interface Label extends Tick {
  /** Where its tick is along the axis, in pixels. */
  at: number;
  /** Where the label's middle is, which differs where it would leave the plot's box. */
  middle: number;
}

let context: CanvasRenderingContext2D | undefined;

function sharedStart(one: string, other: string): string {
  let start = '';
  for (const letter of one) {
    if (!other.startsWith(letter, start.length)) break;
    start += letter;
  }
  return start;
}

const wholeWords = (start: string): number => start.lastIndexOf(' ') + 1;

/** Ways to cut labels that begin alike, the most readable first: how much of that start goes, and whether the end stays. */
const otherCuts: [skip: (start: string) => number, keepsEnd: boolean][] = [
  [wholeWords, false],
  [() => 0, true],
  [wholeWords, true],
  [(start) => start.length, false],
];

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

  /** Leaves out the end of a text that is too wide, or with `keepsEnd` its middle. */
  #cut(text: string, room: number, keepsEnd = false): string {
    const width = this.width(text);
    if (width <= room) return text;
    const letters = [...text];
    for (let length = Math.ceil((letters.length * room) / width); length > 0; length--) {
      const tail = keepsEnd ? length >> 1 : 0;
      const [start, end] = [letters.slice(0, length - tail), letters.slice(letters.length - tail)];
      const cut = `${start.join('').trimEnd()}…${end.join('').trimStart()}`;
      if (this.width(cut) <= room) return cut;
    }
    return '';
  }

  /** Shortens labels at their ends. Those that would then look alike are cut in the way that tells most apart. */
  shorten(ticks: Tick[], room: number): void {
    const plain = ticks.map(({ label }) => this.#cut(label, room));
    /** For each short form, the start that its labels share. */
    const starts = new Map<string, string>();
    const alike = new Set<string>();
    ticks.forEach(({ label }, at) => {
      const start = starts.get(plain[at]!) ?? label;
      if (start !== label) alike.add(plain[at]!);
      starts.set(plain[at]!, sharedStart(start, label));
    });
    let best = plain;
    for (const [skip, keepsEnd] of alike.size ? otherCuts : []) {
      const cuts = ticks.map(({ label }, at) => {
        const short = plain[at]!;
        if (!short || !alike.has(short)) return short;
        const from = skip(starts.get(short)!);
        return this.#cut(from ? `…${label.slice(from)}` : label, room, keepsEnd);
      });
      if (new Set(cuts).size > new Set(best).size) best = cuts;
    }
    ticks.forEach((tick, at) => (tick.label = best[at]!));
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
