import { isRtl } from '../../dom/tree.js';

/** Where the track can rest, in pixels from its start, and the number of the slide that is then first. */
export interface Stop {
  at: number;
  slide: number;
}

/** Scrolling rests on fractions of a pixel. */
const slack = 2;

export const scrolledBy = (track: HTMLElement): number => Math.abs(track.scrollLeft);

/** Where a slide starts and ends in the scrolled row, and how much of the row shows. */
export function spanOf(track: HTMLElement, slide: Element): [start: number, end: number, room: number] {
  const [outer, { left, right, width }] = [track.getBoundingClientRect(), slide.getBoundingClientRect()];
  const style = getComputedStyle(track);
  const padding = parseFloat(style.paddingInlineStart) || 0;
  // A transition that shows the carousel may be scaling it.
  const scale = outer.width / parseFloat(style.width) || 1;
  const start = (isRtl(track) ? outer.right - right : left - outer.left) / scale + scrolledBy(track) - padding;
  return [start, start + width / scale, track.clientWidth - 2 * padding];
}

/** A stop for each slide, or with `byPage` for each that the stop before does not show whole. The last is the end. */
export function stopsOf(track: HTMLElement, slides: readonly Element[], byPage: boolean): Stop[] {
  const most = track.scrollWidth - track.clientWidth;
  const stops: Stop[] = [];
  const add = (at: number, slide: number): unknown =>
    (!stops.length || at > stops.at(-1)!.at + slack) && stops.push({ at, slide });
  slides.forEach((slide, number) => {
    const [start, end, room] = spanOf(track, slide);
    if (!byPage || !number || end > stops.at(-1)!.at + room + slack) add(Math.min(start, most), number);
  });
  if (slides.length) add(most, slides.length - 1);
  return stops;
}

export const stopAfter = (stops: Stop[], at: number): Stop | undefined => stops.find((stop) => stop.at > at + slack);
export const stopBefore = (stops: Stop[], at: number): Stop | undefined =>
  stops.findLast((stop) => stop.at < at - slack);

export const nearestStop = (stops: Stop[], at: number): Stop | undefined =>
  stops.toSorted((one, other) => Math.abs(one.at - at) - Math.abs(other.at - at))[0];

/** The first and the last are current only when the track is right there, as the arrows are disabled only then. */
export function currentStop(stops: Stop[], at: number): Stop | undefined {
  if (!stopBefore(stops, at)) return stops[0];
  if (!stopAfter(stops, at)) return stops.at(-1);
  return nearestStop(stops.length > 2 ? stops.slice(1, -1) : stops, at);
}
