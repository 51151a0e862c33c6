import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { keyword, text } from '../../element/attributes.js';
import { renderKbd } from '../../element/props.js';
import { iconVariants, type IconName, type IconVariant } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';
import { RowElement } from '../../list/row.js';
import styles from './command-item.css';

/**
 * One action of a `flux-command`. Listen for its `click`, which Enter fires too.
 *
 * @csspart icon - The icon.
 * @csspart kbd - The shortcut hint.
 */
export class FluxCommandItem extends RowElement {
  static override styles: CSSResultGroup = [RowElement.styles, styles];

  /** An icon before the text. */
  @text() icon!: IconName | '';

  /** The icon's style. */
  @keyword(iconVariants, { attribute: 'icon:variant' }) iconVariant!: IconVariant;

  /** A shortcut hint, such as `⌘N`. */
  @text() kbd!: string;

  constructor() {
    super('flux-command');
  }

  protected override render(): TemplateResult {
    return html`${renderIcon(this, this.icon, this.iconVariant)}<div class="text"><slot></slot></div>${renderKbd(this.kbd)}`;
  }
}
