import { html, nothing } from 'lit';
import { $setState } from '../../element/hooks.js';
import { isRowAxis } from './frame.js';
import { $kind, $setVariables, $show } from './hooks.js';
import type { ChartPartElement } from './part.js';
import { around, ofKind, type Part } from './parts.js';
import type { Picture } from './picture.js';
import { affixed, cellText, rowName, type ChartFormat } from './words.js';

/** What stands for a value that is missing. */
const missing = '–';

const entry = (label: string, value: string): unknown =>
  html`${label ? html`<span part="label">${label}</span>` : nothing}${value ? html`<span part="value">${value}</span>` : nothing}`;

/** A chart's rows in words: for its tooltip, summary and legends, and for a screen reader. */
export class Readout {
  constructor(
    readonly picture: Picture,
    readonly parts: readonly ChartPartElement[],
    readonly locale: string,
    readonly horizontal: boolean,
  ) {}

  #text(row: number, { field, format }: { field: string; format?: ChartFormat }): string {
    return cellText(this.picture.rows, row, field, this.locale, format);
  }

  /** A field that has no line in the tooltip is worded as on the values' axis, but in full. */
  #value(row: number, field: string, part?: Part<'tooltip-value'>): string {
    const axis = part ? undefined : ofKind(this.parts, 'axis').find((each) => !isRowAxis(each, this.horizontal));
    const format = part?.format ?? (axis?.format && { ...axis.format, notation: 'standard' as const });
    const text = this.#text(row, { field, format });
    return text ? affixed(text, part?.prefix ?? axis?.tickPrefix, part?.suffix ?? axis?.tickSuffix) : missing;
  }

  /** The row's name, in full. */
  name(row: number): string {
    const [heading] = ofKind(this.parts, 'tooltip-heading');
    return heading?.field ? this.#text(row, heading) : rowName(this.picture.rows, row, this.locale, heading?.format);
  }

  /** For each field that is drawn, its name and its value at a row. */
  get columns(): { name: string; value(row: number): string }[] {
    return this.picture.fields.map((field) => {
      const part = ofKind(this.parts, 'tooltip-value').find((each) => each.field === field);
      const legend = ofKind(this.parts, 'legend').find((each) => each.field === field);
      return { name: part?.label || legend?.label || field, value: (row) => this.#value(row, field, part) };
    });
  }

  sentence(row: number): string {
    return [this.name(row), ...this.columns.map(({ name, value }) => `${name} ${value(row)}`.trim())].join(', ');
  }

  /** Fills the summaries and the legends, and with a row that has the cursor, the tooltips. */
  show(row: number | undefined): void {
    const { parts, picture } = this;
    const last = row ?? picture.rows.length - 1;
    for (const part of ofKind(parts, 'summary-value'))
      part[$show]((row === undefined && part.fallback) || (last >= 0 && this.#text(last, part)) || missing);
    const legends = ofKind(parts, 'legend');
    legends.forEach((legend, at) => {
      const hasValue = legend.field && last >= 0 && (legend.format || !legend.label);
      legend[$show](entry('', hasValue ? this.#text(last, legend) || missing : ''));
      legend[$setVariables](`--_series:${picture.legendColor(legend, at)}`);
    });
    for (const tooltip of ofKind(parts, 'tooltip')) tooltip[$setState]('active', row !== undefined);
    if (row === undefined) return;

    for (const part of ofKind(parts, 'tooltip', 'tooltip-heading', 'tooltip-value')) {
      if (part[$kind] === 'tooltip') part[$show](part.field ? this.#text(row, part) : nothing);
      else if (part[$kind] === 'tooltip-heading') part[$show](part.field ? this.#text(row, part) : this.name(row));
      else {
        const label = part.labelField ? this.#text(row, { field: part.labelField }) : part.label;
        part[$show](entry(label, this.#value(row, part.field || (picture.fields[0] ?? ''), part)));
      }
    }
    for (const indicator of ofKind(parts, 'tooltip-indicator')) {
      const field = around(indicator, 'tooltip-value')?.field || (picture.fields[0] ?? '');
      indicator[$setVariables](`--_series:${picture.colorAt(row, field)}`);
    }
  }
}

/** Puts a tooltip beside a point of the plot, on the side that has room, and inside the plot's width. */
export function placeTooltip(tooltip: Part<'tooltip'>, plot: Element, [x, y]: [number, number]): void {
  const parent = tooltip.offsetParent;
  if (!parent) return;
  const [origin, box] = [parent.getBoundingClientRect(), plot.getBoundingClientRect()];
  const { offsetWidth: width, offsetHeight: height } = tooltip;
  const left = x + 12 + width <= box.width ? x + 12 : Math.max(x - 12 - width, 0);
  const top = Math.min(Math.max(y - height / 2, 0), box.height - height);
  const place = [box.x - origin.x - parent.clientLeft + left, box.y - origin.y - parent.clientTop + top];
  tooltip[$setVariables](`--_place:${place.map(Math.round).join('px ')}px`);
}
