import { html, nothing } from 'lit';
import type { Size } from './frame.js';
import { $show } from './hooks.js';
import { svgAttributes, type ChartPartElement } from './part.js';

/**
 * Has a part show a drawing, with the part's own SVG attributes. On paper no script hears of the new size, so the
 * drawing scales with its box.
 */
export function showLayer(part: ChartPartElement, size: Size, drawing: unknown, paint: 'fill' | 'stroke'): void {
  if (!drawing) return part[$show](nothing);
  const paintOf = (name: string): string => (name === paint ? 'currentColor' : 'none');
  part[$show](
    html`<svg viewBox="0 0 ${size[0]} ${size[1]}" aria-hidden="true" fill=${paintOf('fill')} stroke=${paintOf('stroke')}><g>${drawing}</g></svg>`,
  );
  const group = part.shadowRoot!.querySelector('g');
  for (const name of svgAttributes) {
    const value = part.getAttribute(name);
    if (value === null) group?.removeAttribute(name);
    else group?.setAttribute(name, value);
  }
}

/** Pixels, to a tenth. */
export const tenths = (pixels: number): number => Math.round(pixels * 10) / 10;

/** A point in a path. */
export const pair = ([x, y]: readonly [number, number]): string => `${tenths(x)},${tenths(y)}`;
