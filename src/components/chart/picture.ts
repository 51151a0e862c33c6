import type { Size } from './frame.js';
import type { Part } from './parts.js';
import type { Rows } from './rows.js';

const colors = [
  'var(--flux-chart-1,#2b7fff)',
  'var(--flux-chart-2,#00a876)',
  'var(--flux-chart-3,#e17100)',
  'var(--flux-chart-4,#8e51ff)',
  'var(--flux-chart-5,#f6339a)',
  'var(--flux-chart-6,#0092b8)',
  'var(--flux-chart-7,#5ea500)',
  'var(--flux-chart-8,#71717b)',
];

/** The automatic colour of the series or the slice with this number. After the eighth they come again in two other shades. */
export function automaticColor(at: number): string {
  const [color, round] = [colors[at % colors.length]!, Math.floor(at / colors.length)];
  return round > 0 ? `color-mix(in oklab,${color} ${round % 2 ? 65 : 45}%,light-dark(#000,#fff))` : color;
}

/** What a chart draws from its rows: a plot with axes, or a pie. */
export interface Picture {
  readonly rows: Rows;
  /** The fields whose values it shows. */
  readonly fields: readonly string[];
  draw(plot: Part<'svg'>, size: Size): void;
  /** The row that a pointer at these pixels of the plot stands for. */
  rowAt(x: number, y: number): number | undefined;
  /** Shows that a row, or none, has the cursor. It gives the point that a tooltip goes beside. */
  showCursor(row: number | undefined): [x: number, y: number] | undefined;
  /** The colour that a field has on the screen at a row. */
  colorAt(row: number, field: string): string;
  /** The automatic colour for the legend with this number. */
  legendColor(legend: Part<'legend'>, at: number): string;
}
