import { bisectCenter } from 'd3-array';
import { svg } from 'lit';
import { drawAxes } from './axes.js';
import type { FluxChart } from './chart.js';
import { Frame, isRowAxis, type Size, type Subject } from './frame.js';
import { $kind, $parts, $setVariables } from './hooks.js';
import { pair, showLayer } from './layer.js';
import { drawMarks } from './marks.js';
import { marksIn, ofKind, type Mark, type Part } from './parts.js';
import { automaticColor, type Picture } from './picture.js';
import { Rows } from './rows.js';
import { seriesOf, type Series } from './series.js';

/** Lines, areas, points and bars on two axes. */
export class PlotPicture implements Picture {
  readonly rows: Rows;
  readonly fields: string[];
  readonly #series: Map<Mark, Series>;
  readonly #subject: Subject;
  #frame?: Frame;

  constructor(chart: FluxChart, locale: string) {
    const {
      value,
      horizontal,
      [$parts]: { all: parts },
    } = chart;
    const marks = marksIn(parts);
    const axis = ofKind(parts, 'axis').find((each) => isRowAxis(each, horizontal));
    const rows = (this.rows = new Rows(value, axis?.field, axis?.scale));
    if (rows.field) rows.expect(rows.field);
    const [series, extent] = seriesOf(rows, marks);
    this.fields = [...new Set(marks.map(({ field }) => field))];
    this.#series = series;
    this.#subject = { parts, rows, extent, horizontal, locale };
    for (const mark of marks) mark[$setVariables](`--_series:${automaticColor(this.fields.indexOf(mark.field))}`);
    // One bar would hide the other.
    const twin = ofKind(parts, 'bar').length ? rows.places.findIndex((place, at) => place === rows.places[at - 1]) : -1;
    if (twin > 0) rows.complain(twin, rows.field, 'one row for each bar');
  }

  draw(plot: Part<'svg'>, size: Size): void {
    const frame = (this.#frame = new Frame(this.#subject, plot, size));
    drawAxes(frame, this.#subject);
    drawMarks(this.#series, frame, this.#subject);
  }

  rowAt(x: number, y: number): number | undefined {
    const [frame, { places }] = [this.#frame, this.rows];
    return frame && places.length ? bisectCenter(places, frame.placeAt(this.#subject.horizontal ? y : x)) : undefined;
  }

  showCursor(row: number | undefined): [number, number] | undefined {
    const frame = this.#frame;
    if (!frame) return undefined;
    const cursors = ofKind(this.#subject.parts, 'cursor');
    if (row === undefined) return void cursors.forEach((cursor) => showLayer(cursor, frame.size, undefined, 'stroke'));

    const along = frame.placeRow(this.rows.places[row]!);
    const [from, to] = frame.valueRange;
    const at = (offset: number, value: number): string => pair(frame.point(along + offset, value));
    const shown = [...this.#series].filter(
      ([, { ends }]) => ends[row]! >= frame.values[0] && ends[row]! <= frame.values[1],
    );
    const pointOf = ({ ends }: Series): [number, number] => frame.point(along, frame.placeValue(ends[row]!));
    for (const cursor of cursors) {
      if (cursor.type === 'area') {
        const half = frame.band / 2;
        showLayer(
          cursor,
          frame.size,
          svg`<path d="M${at(-half, from)}L${at(half, from)} ${at(half, to)} ${at(-half, to)}Z" />`,
          'fill',
        );
        continue;
      }
      const dots = shown
        .filter(([mark]) => mark[$kind] === 'line')
        .map(
          ([mark, series]) =>
            svg`<circle r="4.5" transform="translate(${pair(pointOf(series))})" fill=${getComputedStyle(mark).color} />`,
        );
      showLayer(cursor, frame.size, svg`<path d="M${at(0, from)}L${at(0, to)}" />${dots}`, 'stroke');
    }
    return new Set(shown.map(([, { ends }]) => ends)).size === 1
      ? pointOf(shown[0]![1])
      : frame.point(along, (from + to) / 2);
  }

  /** An area is only a tint of its series' colour. */
  colorAt(_row: number, field: string): string {
    const marks = [...this.#series.keys()].filter((mark) => mark.field === field);
    const mark = marks.find((each) => each[$kind] !== 'area') ?? marks[0];
    return mark ? getComputedStyle(mark).color : 'transparent';
  }

  legendColor({ field }: Part<'legend'>, at: number): string {
    return automaticColor(field && this.fields.includes(field) ? this.fields.indexOf(field) : at);
  }
}
