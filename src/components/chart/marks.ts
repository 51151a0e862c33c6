/* Draws lines, areas, points and bars. */
import { area, curveLinear, curveMonotoneX, curveMonotoneY, line } from 'd3-shape';
import { nothing, svg } from 'lit';
import type { Frame, Subject } from './frame.js';
import { $kind } from './hooks.js';
import { pair, showLayer, tenths } from './layer.js';
import { around, lengthIn, numbersIn, ofKind, type Mark, type Part } from './parts.js';
import type { Series } from './series.js';
import { thin } from './thin.js';

const clamp = (value: number, [from, to]: readonly [number, number]): number => Math.min(Math.max(value, from), to);

const dot = (middle: [number, number], radius: number): string =>
  `M${pair(middle)}m${-radius},0a${radius},${radius} 0 1 0 ${radius * 2},0a${radius},${radius} 0 1 0 ${-radius * 2},0`;

/** As d3's `line` with `curveLinear`, in a fraction of its time. */
function straightPath(kept: number[], values: Float64Array, x: (at: number) => number, y: typeof x): string {
  let path = '';
  let command = 'M';
  for (let turn = 0; turn < kept.length; turn++) {
    const at = kept[turn]!;
    const isGap = isNaN(values[at]!);
    if (!isGap) path += `${command}${tenths(x(at))},${tenths(y(at))}`;
    command = isGap ? 'M' : 'L';
  }
  return path;
}

function drawCurve(
  mark: Part<'line' | 'area'>,
  { ends, hasGaps }: Series,
  frame: Frame,
  { rows: { places }, horizontal }: Subject,
): unknown {
  const kept = thin(frame, places, ends);
  const [from, to] = frame.rowRange;
  // Between points so close, a bend or a round corner would not show.
  const isDense = kept.length > (to - from) / 2;
  const curve = isDense || mark.curve === 'none' ? curveLinear : horizontal ? curveMonotoneY : curveMonotoneX;
  const isGiven = (at?: number): boolean => at !== undefined && !isNaN(ends[at]!);
  const { placeRow, placeValue } = frame;
  const along = (at: number): number => placeRow(places[at]!);
  const across = (at: number): number => placeValue(ends[at]!);
  const zero = placeValue(clamp(0, frame.values));
  const [x, y] = horizontal ? [across, along] : [along, across];
  // A value with a gap on each side has no line to be seen by.
  const isLone = (at: number, turn: number): boolean =>
    isGiven(at) && !isGiven(kept[turn - 1]) && !isGiven(kept[turn + 1]);
  const lone = hasGaps || kept.length === 1 ? kept.filter(isLone) : [];

  if (mark[$kind] === 'area') {
    const shape = horizontal ? area<number>().y(y).x0(zero).x1(x) : area<number>().x(x).y0(zero).y1(y);
    const stems = lone.map((at) => `M${pair(frame.point(along(at), zero))}L${pair([x(at), y(at)])}`).join('');
    return svg`<path d=${shape.defined(isGiven).curve(curve)(kept) ?? ''} />${stems ? svg`<path d=${stems} stroke="currentColor" />` : nothing}`;
  }
  const path = isDense ? straightPath(kept, ends, x, y) : line(x, y).defined(isGiven).curve(curve)(kept);
  const dots = lone.map((at) => dot([x(at), y(at)], isDense ? 1 : 3)).join('');
  const isHairline = isDense && !mark.hasAttribute('stroke-width');
  return svg`<path d=${path ?? ''} stroke-width=${isHairline ? 1 : nothing} />${dots ? svg`<path d=${dots} fill="currentColor" stroke="none" />` : nothing}`;
}

/** Of dots that would lie on one another, one is drawn. */
function drawPoints({ r }: Part<'point'>, { ends }: Series, frame: Frame, { rows }: Subject): unknown {
  const radius = Math.abs(r);
  const cell = rows.length > 2000 ? Math.max(radius, 1) : 0.1;
  const dots = new Map<number, string>();
  const { placeRow, placeValue } = frame;
  ends.forEach((value, at) => {
    if (isNaN(value)) return;
    const [x, y] = frame.point(placeRow(rows.places[at]!), placeValue(value));
    const key = Math.round(x / cell) * 1e6 + Math.round(y / cell);
    if (!dots.has(key)) dots.set(key, dot([x, y], radius));
  });
  return svg`<path d=${[...dots.values()].join('')} />`;
}

/** How far a bar's middle is from its row, and how thick it is. */
function slotOf(bar: Part<'bar'>, frame: Frame, { parts }: Subject): [offset: number, thickness: number] {
  const ownerOf = (each: Part<'bar'>): Part<'bar' | 'stack'> => around(each, 'stack') ?? each;
  const group = around(bar, 'group');
  const fellows = [
    ...new Set(
      ofKind(parts, 'bar')
        .filter((each) => group && around(each, 'group') === group)
        .map(ownerOf),
    ),
  ];
  const room = group ? (frame.band * 0.8) / fellows.length : frame.band;
  const thickness = lengthIn(ownerOf(bar).width, room) ?? Math.min(room * (group ? 0.9 : 0.75), 72);
  const pitch = Math.min(room, thickness / 0.9);
  return [
    group ? (fellows.indexOf(ownerOf(bar)) - (fellows.length - 1) / 2) * pitch : 0,
    Math.max(Math.min(thickness, room), 1),
  ];
}

function drawBars(
  bar: Part<'bar'>,
  { starts, ends }: Series,
  frame: Frame,
  subject: Subject,
  all: Map<Mark, Series>,
): unknown {
  const { places } = subject.rows;
  const [offset, thickness] = slotOf(bar, frame, subject);
  const [tipRadius = 0, baseRadius = tipRadius] = numbersIn(bar.radius);
  const stack = around(bar, 'stack');
  const pile = [...all].flatMap(([mark, series]) =>
    stack && series.starts && around(mark, 'stack') === stack ? series : [],
  );

  const outline = (at: number): string => {
    const [start, end] = [starts?.[at] ?? 0, ends[at]!];
    if (isNaN(end) || start === end) return '';
    const [base, tip] = [start, end].map((value) => frame.placeValue(clamp(value, frame.values))) as [number, number];
    const near = frame.placeRow(places[at]!) + offset - thickness / 2;
    const far = near + thickness;
    const way = Math.sign(tip - base);
    // Only the outer ends of a pile are round.
    const isCovered = pile.some((other) => other.ends[at]! / end > 1);
    const limit = Math.min(thickness / 2, Math.abs(tip - base) / (tipRadius && baseRadius ? 2 : 1));
    const [atTip, atBase] = [isCovered ? 0 : Math.min(tipRadius, limit), start ? 0 : Math.min(baseRadius, limit)];
    const to = (row: number, value: number): string => pair(frame.point(row, value));
    return (
      `M${to(near, base + way * atBase)}L${to(near, tip - way * atTip)}Q${to(near, tip)} ${to(near + atTip, tip)}` +
      `L${to(far - atTip, tip)}Q${to(far, tip)} ${to(far, tip - way * atTip)}L${to(far, base + way * atBase)}` +
      `Q${to(far, base)} ${to(far - atBase, base)}L${to(near + atBase, base)}Q${to(near, base)} ${to(near, base + way * atBase)}Z`
    );
  };
  return svg`<path d=${thin(frame, places, ends).map(outline).join('')} />`;
}

export function drawMarks(all: Map<Mark, Series>, frame: Frame, subject: Subject): void {
  const { top, right, bottom, left } = frame.box;
  const isCut = subject.extent.min < frame.values[0] || subject.extent.max > frame.values[1];
  const [x, y, width, height] = [left - 2, top - 2, right - left + 4, bottom - top + 4];
  for (const [mark, series] of all) {
    const drawing =
      mark[$kind] === 'bar'
        ? drawBars(mark, series, frame, subject, all)
        : mark[$kind] === 'point'
          ? drawPoints(mark, series, frame, subject)
          : drawCurve(mark, series, frame, subject);
    const cut = svg`<svg x=${x} y=${y} width=${width} height=${height} viewBox="${x} ${y} ${width} ${height}">${drawing}</svg>`;
    showLayer(mark, frame.size, isCut ? cut : drawing, mark[$kind] === 'line' ? 'stroke' : 'fill');
  }
}
