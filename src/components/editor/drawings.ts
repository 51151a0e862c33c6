/* The toolbar's icons that Heroicons lacks, drawn to match its mini set. */
import { html, type TemplateResult } from 'lit';
import type { IconHost } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';

const paths: Record<string, string | undefined> = {
  alignLeft: 'M3 5h14M3 10h8M3 15h11',
  alignCenter: 'M3 5h14M6 10h8M4.5 15h11',
  alignRight: 'M3 5h14M9 10h8M6 15h11',
  paragraph: 'M4 6V4h12v2M10 4v12M7.5 16h5',
  quote: 'M8 10H3.5V5.5H8V11c0 2-1 3.5-3.5 4M16.5 10H12V5.5h4.5V11c0 2-1 3.5-3.5 4',
  subscript: 'm3 4 7 9m0-9-7 9m10.5-.5c.5-1.5 3.5-1.5 3.5.5 0 1.5-3.5 2-3.5 4H17',
  superscript: 'm3 7 7 9m0-9-7 9M13.5 4c.5-1.5 3.5-1.5 3.5.5 0 1.5-3.5 2-3.5 4H17',
};

/** One of these drawings, or else the icon of that name. */
export function renderDrawing(host: IconHost, name: string): unknown {
  const path = paths[name];
  return path ? draw(path) : renderIcon(host, name);
}

const draw = (path: string): TemplateResult =>
  html`<span class="icon" part="icon" aria-hidden="true"><svg viewBox="0 0 20 20" fill="none" stroke="currentColor" stroke-width="1.5" stroke-linecap="round" stroke-linejoin="round"><path d=${path}></path></svg></span>`;
