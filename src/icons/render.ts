import { html, nothing, type TemplateResult } from 'lit';
import { markupOf } from './markup.js';
import type { IconHost, IconVariant } from './registry.js';

const templates = new Map<string, TemplateResult>();

/** The drawing, once it is here. The registry holds only text, so that the autoloader needs no Lit. */
export function drawingOf(host: IconHost, name: string, variant: IconVariant): TemplateResult | undefined {
  const svg = markupOf(host, name, variant);
  if (svg && !templates.has(svg)) templates.set(svg, html(Object.assign([svg], { raw: [] })));
  return templates.get(svg!);
}

/**
 * An icon inside a component. Its box is there from the start, so nothing moves when the drawing arrives.
 * The part's name is also a class, and `classes` may add `directional`, which mirrors it in right-to-left text.
 */
export const renderIcon = (
  host: IconHost,
  name: string,
  variant: IconVariant = 'mini',
  part = 'icon',
  classes = '',
): TemplateResult | typeof nothing =>
  name
    ? html`<span class="icon ${variant} ${part} ${classes}" part=${part} aria-hidden="true">${drawingOf(host, name, variant)}</span>`
    : nothing;
