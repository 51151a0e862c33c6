/* Where things go in a plot of a given size. */
import { fitLabels, Ruler, type Label } from './labels.js';
import type { ChartPartElement } from './part.js';
import { around, numbersIn, ofKind, type Part } from './parts.js';
import type { Rows } from './rows.js';
import type { Extent } from './series.js';
import { numberTicks, rowTicks, valueDomain, type Domain, type Tick } from './ticks.js';
import { affixed, type ChartFormat } from './words.js';

export type Side = 'top' | 'right' | 'bottom' | 'left';
export type Size = readonly [width: number, height: number];

type Mapping = (value: number) => number;

export interface Subject {
  parts: readonly ChartPartElement[];
  rows: Rows;
  extent: Extent;
  horizontal: boolean;
  locale: string;
}

export interface PlacedAxis {
  side: Side;
  ruler: Ruler;
  ticks: Tick[];
  labels: Label[];
}

/** Between the plot and its labels, in pixels. */
export const labelGap = 8;

/** Shorter ways to write a value, which lose none of its digits. */
const shortFormats = (['compact', 'scientific'] as const).map((notation) => ({
  notation,
  maximumSignificantDigits: 12,
}));

export const isRowAxis = ({ axis }: Part<'axis'>, horizontal: boolean): boolean => (axis === 'y') === horizontal;

/** The edges of the plot inside its gutter. */
export function gutterBox(plot: Part<'svg'>, [width, height]: Size): Record<Side, number> {
  const [top = 0, right = top, bottom = top, left = right] = numbersIn(plot.gutter);
  return { top, right: width - right, bottom: height - bottom, left };
}

/** The least distance between two rows. */
function leastStep({ places }: Rows): number {
  let least = Infinity;
  for (let at = 1; at < places.length; at++) least = Math.min(least, places[at]! - places[at - 1]! || Infinity);
  return isFinite(least) ? least : 0;
}

export class Frame {
  readonly box: Record<Side, number>;
  readonly axes = new Map<Part<'axis'>, PlacedAxis>();
  readonly values: Domain;
  readonly #subject: Subject;
  readonly #hasBars: boolean;
  /** The places of the rows, with half a step more at each end for bars. */
  readonly #span: Domain;
  #step?: number;

  constructor(
    subject: Subject,
    plot: Part<'svg'>,
    readonly size: Size,
  ) {
    const { parts, rows, extent, horizontal, locale } = (this.#subject = subject);
    const axes = ofKind(parts, 'axis');
    const countOf = (isAcross: boolean, axis?: Part<'axis'>): number =>
      Math.min(Math.max(Math.round(axis?.tickCount ?? (isAcross ? size[0] / 100 : size[1] / 56)), 2), 100);
    const valueAxis = axes.find((axis) => !isRowAxis(axis, horizontal));
    const ends: Domain = [rows.places[0] ?? 0, rows.places.at(-1) ?? 0];
    this.#hasBars = ofKind(parts, 'bar').length > 0;
    const pad = ends[0] === ends[1] ? 0.5 : this.#hasBars ? (this.#step = leastStep(rows)) / 2 : 0;
    this.#span = [ends[0] - pad, ends[1] + pad];
    this.values = valueDomain(extent, countOf(horizontal, valueAxis), valueAxis);
    this.box = gutterBox(plot, size);

    const tickOf = (axis: Part<'axis'>): Part<'axis-tick'> | undefined =>
      ofKind(parts, 'axis-tick').find((each) => around(each, 'axis') === axis);
    for (const axis of axes) {
      const [tick, isAcross] = [tickOf(axis), axis.axis === 'x'];
      const [ruler, isRows, given] = [new Ruler(tick), isRowAxis(axis, horizontal), tick?.format ?? axis.format];
      const ticksIn = (format?: ChartFormat): Tick[] => {
        const options = { axis, locale, count: countOf(isAcross, axis), format };
        return (
          isRows ? rowTicks(rows, ends, this.#hasBars, options) : numberTicks(this.values, extent.isWhole, options)
        ).map(({ value, label }) => ({ value, label: affixed(label, axis.tickPrefix, axis.tickSuffix) }));
      };
      const fits = (ticks: Tick[]): boolean => ticks.every(({ label }) => ruler.width(label) <= size[0] / 3);
      let ticks = ticksIn(given);
      if (!isRows && !fits(ticks))
        ticks = shortFormats.map((short) => ticksIn({ ...given, ...short })).find(fits) ?? ticks;
      const side = isAcross
        ? axis.position === 'top'
          ? 'top'
          : 'bottom'
        : axis.position === 'right'
          ? 'right'
          : 'left';
      this.axes.set(axis, { side, ticks, ruler, labels: [] });
    }
    for (const [axis, placed] of this.axes) this.#makeRoom(axis, placed);
    for (const [axis, placed] of this.axes) this.#keepEndsInside(axis, placed);
    this.box.right = Math.max(this.box.right, this.box.left + 1);
    this.box.bottom = Math.max(this.box.bottom, this.box.top + 1);
    for (const [axis, placed] of this.axes) this.#fit(axis, placed, tickOf(axis)?.getAttribute('text-anchor'));
  }

  /** A name at a side is shortened to a third of the width. A number or a date is whole in half of it, or left out. */
  #makeRoom(axis: Part<'axis'>, { side, ruler, ticks }: PlacedAxis): void {
    if (!ruler.height) return;
    let room = ruler.height;
    if (side === 'left' || side === 'right') {
      const [width] = this.size;
      if (this.#hasNames(axis)) ruler.shorten(ticks, width / 3);
      else for (const tick of ticks) if (ruler.width(tick.label) > width / 2) tick.label = '';
      room = Math.max(0, ...ticks.map(({ label }) => ruler.width(label)));
    }
    this.box[side] += (room + labelGap) * (side === 'top' || side === 'left' ? 1 : -1);
  }

  #hasNames(axis: Part<'axis'>): boolean {
    return isRowAxis(axis, this.#subject.horizontal) && this.#subject.rows.scale === 'categorical';
  }

  #placeOn(axis: Part<'axis'>): Mapping {
    return isRowAxis(axis, this.#subject.horizontal) ? this.placeRow : this.placeValue;
  }

  /** Narrows the plot a little, so that the first and the last label can stay under their ticks. */
  #keepEndsInside(axis: Part<'axis'>, { ruler, ticks }: PlacedAxis): void {
    if (axis.axis !== 'x' || !ticks.length) return;
    const [width] = this.size;
    const overhang = ({ value, label }: Tick, edge: number): number =>
      Math.min(
        Math.max(ruler.width(label) / 2 - Math.abs(this.#placeOn(axis)(value) - edge), 0),
        this.#hasBars && isRowAxis(axis, this.#subject.horizontal) ? 0 : width / 10,
      );
    this.box.left += overhang(ticks[0]!, 0);
    this.box.right -= overhang(ticks.at(-1)!, width);
  }

  #fit(axis: Part<'axis'>, placed: PlacedAxis, anchor?: string | null): void {
    const { ruler, ticks } = placed;
    const place = this.#placeOn(axis);
    if (axis.axis === 'y') {
      placed.labels = fitLabels(ticks, place, () => ruler.height, this.size[1], 1);
      return;
    }
    // Names that have some room are all kept, and shortened. A number or a date would lose its meaning.
    const room = (this.box.right - this.box.left) / ticks.length - labelGap;
    if (this.#hasNames(axis)) {
      const isRoomy = this.#hasBars && room >= ruler.height * 2.5;
      ruler.shorten(ticks, isRoomy ? room : Math.max(room, this.size[0] / 4));
    }
    const shift = anchor === 'start' ? 0.5 : anchor === 'end' ? -0.5 : 0;
    placed.labels = fitLabels(ticks, place, (label) => ruler.width(label), this.size[0], labelGap - 1, shift);
  }

  /** The pixels at which the rows begin and end. */
  get rowRange(): Domain {
    const { top, right, bottom, left } = this.box;
    return this.#subject.horizontal ? [top, bottom] : [left, right];
  }

  get valueRange(): Domain {
    const { top, right, bottom, left } = this.box;
    return this.#subject.horizontal ? [left, right] : [bottom, top];
  }

  /** Gives a place on the rows' axis as a pixel. */
  get placeRow(): Mapping {
    return between(this.#span, this.rowRange);
  }

  get placeValue(): Mapping {
    return between(this.values, this.valueRange);
  }

  /** Gives the place on the rows' axis that a pixel stands for. */
  get placeAt(): Mapping {
    return between(this.rowRange, this.#span);
  }

  /** How many pixels each row has to itself. */
  get band(): number {
    const [from, to] = this.rowRange;
    const step = (this.#step ??= leastStep(this.#subject.rows));
    return step ? this.placeRow(this.#span[0] + step) - from : to - from;
  }

  /** The x and the y of a point that is so far along the rows and along the values. */
  point(row: number, value: number): [x: number, y: number] {
    return this.#subject.horizontal ? [value, row] : [row, value];
  }
}

function between([from, to]: Domain, [start, end]: Domain): Mapping {
  const [span, length] = [to - from, end - start];
  return (value) => start + ((value - from) / span) * length;
}
