import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { followAddress, isCurrentLink } from '../../element/address.js';
import type { Aria } from '../../element/aria.js';
import { keyword, text } from '../../element/attributes.js';
import { Parent } from '../../element/context.js';
import { InlinePressable } from '../../forms/inline-pressable.js';
import { iconVariants, type IconName, type IconVariant } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';
import popup from '../../overlay/popup.css';
import tooltip from '../../overlay/tooltip.css';
import styles from './breadcrumbs-item.css';
import { trailRelation } from './breadcrumbs.js';

/**
 * One step of the trail: a link, or with no `href` plain text. Give one that has only an icon an `aria-label`.
 *
 * @slot - The label, or a dropdown of the steps left out.
 * @csspart icon - The icon.
 * @csspart separator - The icon after the item.
 */
export class FluxBreadcrumbsItem extends InlinePressable {
  static override styles: CSSResultGroup = [popup, tooltip, styles];

  /** The element inside. `href` alone makes it a link. */
  @keyword(['div', 'button', 'a']) override as!: 'button' | 'a' | 'div';

  /** An icon before the label. */
  @text() icon!: IconName | '';

  /** The icon's style. */
  @keyword(iconVariants, { attribute: 'icon:variant', fallback: 'mini' }) iconVariant!: IconVariant;

  /** The icon between this item and the next, such as `slash`. */
  @text({ fallback: 'chevron-right' }) separator!: IconName;

  readonly #trail = new Parent(this, trailRelation, 'flux-breadcrumbs');

  constructor() {
    super();
    followAddress(this);
  }

  get #isLast(): boolean {
    return this.#trail.element?.items.all.at(-1) === this;
  }

  protected override controlAria(): Aria {
    const current = this.isLink ? isCurrentLink(this) : this.#isLast;
    return { ...super.controlAria(), 'aria-current': current ? 'page' : null };
  }

  protected override render(): TemplateResult {
    return html`
      ${this.renderControl(html`${renderIcon(this, this.icon, this.iconVariant)}<slot></slot>`)}
      ${this.#isLast ? nothing : renderIcon(this, this.separator, 'micro', 'separator', 'directional')}
      ${this.renderTooltip()}
    `;
  }
}
