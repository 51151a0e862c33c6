import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { renderIcon } from '../../icons/render.js';
import { RowElement } from '../../list/row.js';
import { withIcon, withIconVariant } from '../../patterns/props/icons.js';
import { renderKbd, withKbd } from '../../patterns/props/kbd.js';
import styles from './command-item.css';

/**
 * One action of a `flux-command`. Listen for its `click`, which Enter fires too.
 *
 * @csspart icon - The icon.
 * @csspart kbd - The shortcut hint.
 */
export class FluxCommandItem extends withIconVariant(withIcon(withKbd(RowElement)), 'outline') {
  static override styles: CSSResultGroup = [RowElement.styles, styles];

  constructor() {
    super('flux-command');
  }

  protected override render(): TemplateResult {
    return html`${renderIcon(this, this.icon, this.iconVariant)}<div class="text"><slot></slot></div>${renderKbd(this.kbd)}`;
  }
}
