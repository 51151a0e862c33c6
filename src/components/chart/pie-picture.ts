/* Loaded only for a chart that has a pie. */
import { arc, pie, type PieArcDatum } from 'd3-shape';
import { svg } from 'lit';
import palette from '../../theme/colors.css';
import type { FluxChart } from './chart.js';
import { gutterBox, type Size } from './frame.js';
import { showLayer } from './layer.js';
import { lengthIn, type Part } from './parts.js';
import { automaticColor, type Picture } from './picture.js';
import { Rows } from './rows.js';

const hues = new Map(
  [...palette.cssText.matchAll(/color~="?(\w+)[^{]*\{[^}]*?--_hue: ?(#\w+)/g)].map(([, name, hue]) => [name, hue]),
);

/** For each pie, the number of the automatic colour that each key has had. */
const colorNumbers = new WeakMap<Element, Map<unknown, number>>();

export class PiePicture implements Picture {
  readonly rows: Rows;
  readonly fields: string[];
  readonly #pie: Part<'pie'>;
  readonly #slices: PieArcDatum<unknown>[];
  readonly #colors: string[];
  /** Every row that a legend may stand for, also one that has no slice. */
  readonly #entries: { label: string; slice?: number }[];
  #drawn?: { size: Size; middle: [number, number]; radii: [number, number]; paths: string[] };

  constructor(chart: FluxChart, part: Part<'pie'>) {
    const { field, labelField } = (this.#pie = part);
    const rows = (this.rows = new Rows(chart.value, labelField, 'categorical'));
    const { values } = rows.column(field);
    const negative = values.findIndex((value) => value < 0);
    if (negative >= 0) rows.complain(negative, field, 'a number that is not negative');
    let count = 0;
    this.#entries = Array.from(values, (value, at) => ({
      label: String(rows.cell(at, labelField)),
      slice: value > 0 ? count++ : undefined,
    }));
    rows.keep((at) => values[at]! > 0);
    this.fields = [field];
    this.#slices = pie()
      .sortValues(null)
      .padAngle(rows.length > 1 ? 0.012 : 0)([...rows.column(field).values]);

    const numbers = colorNumbers.get(part) ?? new Map<unknown, number>();
    colorNumbers.set(part, numbers);
    this.#colors = this.#slices.map((_, at) => {
      const key = rows.field ? (rows.cell(at, 'id') ?? rows.cell(at, labelField) ?? at) : at;
      if (!numbers.has(key)) numbers.set(key, numbers.size);
      return hues.get(rows.cell(at, 'color') as string) ?? automaticColor(numbers.get(key)!);
    });
  }

  draw(plot: Part<'svg'>, size: Size): void {
    const { top, right, bottom, left } = gutterBox(plot, size);
    const outerRadius = Math.max(Math.min(right - left, bottom - top) / 2, 1);
    const innerRadius = Math.min(lengthIn(this.#pie.innerRadius, outerRadius) ?? 0, outerRadius - 1);
    const shape = arc().cornerRadius(this.#pie.radius);
    const paths = this.#slices.map((slice) => shape({ ...slice, innerRadius, outerRadius })!);
    this.#drawn = { size, middle: [(left + right) / 2, (top + bottom) / 2], radii: [innerRadius, outerRadius], paths };
  }

  rowAt(x: number, y: number): number | undefined {
    if (!this.#drawn) return undefined;
    const { middle, radii } = this.#drawn;
    const [right, up] = [x - middle[0], middle[1] - y];
    const [distance, angle] = [Math.hypot(right, up), (Math.atan2(right, up) + 2 * Math.PI) % (2 * Math.PI)];
    const row = this.#slices.findIndex(({ endAngle }) => angle < endAngle);
    return row >= 0 && distance >= radii[0] && distance <= radii[1] ? row : undefined;
  }

  showCursor(row: number | undefined): [number, number] | undefined {
    if (!this.#drawn) return undefined;
    const { size, middle, radii, paths } = this.#drawn;
    const slices = paths.map((path, at) => {
      const state = row === undefined ? '' : row === at ? 'active' : 'inactive';
      return svg`<path part="slice ${state}" d=${path} fill=${this.#colors[at]} transform="translate(${middle.join()})" />`;
    });
    showLayer(this.#pie, size, slices, 'fill');
    if (row === undefined) return undefined;
    const [x, y] = arc().centroid({ ...this.#slices[row]!, innerRadius: radii[0], outerRadius: radii[1] });
    return [middle[0] + x, middle[1] + y];
  }

  colorAt(row: number): string {
    return this.#colors[row]!;
  }

  legendColor({ label }: Part<'legend'>, at: number): string {
    const slice = (this.#entries.find((each) => each.label === label) ?? this.#entries[at])?.slice;
    return slice === undefined ? 'transparent' : this.#colors[slice]!;
  }
}
