import { html, nothing, type TemplateResult } from 'lit';
import { text } from '../../element/attributes.js';
import type { Constructor } from '../../element/mixin.js';

/** A shortcut hint. It is for the eye: it does not become part of the control's name. */
export const renderKbd = (keys: string): TemplateResult | typeof nothing =>
  keys ? html`<kbd part="kbd" aria-hidden="true">${keys}</kbd>` : nothing;

export function withKbd<T extends Constructor>(Base: T) {
  abstract class WithKbd extends Base {
    /** A shortcut hint, such as `⌘S`. */
    @text() kbd!: string;
  }
  return WithKbd;
}
