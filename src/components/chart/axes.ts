/* Draws the parts of the axes, and the zero line. */
import { nothing, svg } from 'lit';
import { labelGap, type Frame, type PlacedAxis, type Side, type Subject } from './frame.js';
import { $kind } from './hooks.js';
import { pair, showLayer } from './layer.js';
import { around, ofKind, type Part } from './parts.js';

const outward = (side: Side): number => (side === 'top' || side === 'left' ? -1 : 1);
const runsAcross = (side: Side): boolean => side === 'top' || side === 'bottom';

/** The middle of a label is given, so the tag's own `text-anchor` has been allowed for. */
function drawLabels({ dx, dy }: Part<'axis-tick'>, { side, labels, ruler }: PlacedAxis, { box }: Frame): unknown {
  const isAcross = runsAcross(side);
  const edge = box[side] + outward(side) * (labelGap + (isAcross ? ruler.height / 2 : 0));
  const anchor = isAcross ? 'middle' : side === 'left' ? 'end' : 'start';
  return labels.map(
    ({ label, middle }) =>
      svg`<text x=${isAcross ? middle : edge} y=${isAcross ? edge : middle} dx=${dx || nothing} dy=${dy || nothing} text-anchor=${anchor}>${label}</text>`,
  );
}

function drawRules(
  part: Part<'axis-line' | 'axis-grid' | 'axis-mark'>,
  { side, labels }: PlacedAxis,
  { box }: Frame,
): unknown {
  const isAcross = runsAcross(side);
  const point = (along: number, across: number): string => pair(isAcross ? [along, across] : [across, along]);
  const atTicks = (from: number, to: number): string =>
    labels.map(({ at }) => `M${point(at, from)}L${point(at, to)}`).join('');
  const [across, along] = isAcross
    ? ([
        [box.top, box.bottom],
        [box.left, box.right],
      ] as const)
    : ([
        [box.left, box.right],
        [box.top, box.bottom],
      ] as const);
  if (part[$kind] === 'axis-grid') return svg`<path d=${atTicks(across[0], across[1])} />`;
  if (part[$kind] === 'axis-line')
    return svg`<path d="M${point(along[0], box[side])}L${point(along[1], box[side])}" />`;
  const own = part.position && runsAcross(part.position) === isAcross ? part.position : side;
  return svg`<path d=${atTicks(box[own], box[own] + outward(own) * 5)} />`;
}

export function drawAxes(frame: Frame, { parts }: Subject): void {
  for (const part of ofKind(parts, 'axis-line', 'axis-grid', 'axis-mark', 'axis-tick')) {
    const placed = frame.axes.get(around(part, 'axis')!);
    if (part[$kind] === 'axis-tick') showLayer(part, frame.size, placed && drawLabels(part, placed, frame), 'fill');
    else showLayer(part, frame.size, placed && drawRules(part, placed, frame), 'stroke');
  }
  const [least, greatest] = frame.values;
  const ends = frame.rowRange.map((row) => pair(frame.point(row, frame.placeValue(0))));
  for (const part of ofKind(parts, 'zero-line'))
    showLayer(part, frame.size, least < 0 && greatest >= 0 && svg`<path d="M${ends.join('L')}" />`, 'stroke');
}
