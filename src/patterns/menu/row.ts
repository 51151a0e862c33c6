import { html, nothing, type TemplateResult } from 'lit';
import type { IconHost, IconVariant } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';
import { renderKbd } from '../props/kbd.js';

export interface Row {
  icon?: string;
  iconTrailing?: string;
  iconVariant?: IconVariant;
  kbd?: string;
  suffix?: string;
}

/** The inside of a row of a menu. */
export const renderRow = (host: IconHost, label: unknown, row: Row): TemplateResult => html`
  <span class="lead"><slot name="icon">${renderIcon(host, row.icon ?? '', row.iconVariant)}</slot></span>
  <span class="label">${label}</span>
  ${row.suffix ? html`<span class="suffix" part="suffix">${row.suffix}</span>` : nothing}
  ${renderKbd(row.kbd ?? '')}
  <slot name="icon-trailing">${renderIcon(host, row.iconTrailing ?? '', row.iconVariant, 'icon-trailing')}</slot>
`;
