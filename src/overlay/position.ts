import { alignments, sides, type Alignment, type Side } from '../element/keywords.js';

/** What `position` takes: a side, and perhaps an alignment, as in `bottom center`. */
export const positions = [...sides, ...alignments];
export type Position = Side | `${Side} ${Alignment}`;

/** The side and alignment that a `position` gives, and the fallbacks where it does not. */
export function parsePosition(position: string, side: Side, align: Alignment): { side: Side; align: Alignment } {
  const words = position.split(' ');
  return {
    side: sides.find((each) => words.includes(each)) ?? side,
    align: alignments.find((each) => words.includes(each)) ?? align,
  };
}
