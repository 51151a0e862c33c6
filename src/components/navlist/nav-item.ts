import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { followAddress, isCurrentLink } from '../../element/address.js';
import type { Aria } from '../../element/aria.js';
import { flag, keyword, text } from '../../element/attributes.js';
import { colors, type Color } from '../../element/props.js';
import { iconVariants, type IconName, type IconVariant } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';
import { PressableWithTooltip } from '../../overlay/with-tooltip.js';
import styles from './nav-item.css';

/**
 * A link of a navbar, a navlist or a sidebar.
 *
 * @slot - The label.
 * @slot icon - Replaces the `icon` attribute.
 * @slot badge - Replaces the `badge` attribute.
 * @csspart icon - The leading icon.
 * @csspart icon-trailing - The trailing icon.
 * @csspart label - The box around the label.
 * @csspart badge - The badge.
 * @cssstate current - The item leads to the page that is showing.
 */
export abstract class NavItem extends PressableWithTooltip {
  static override styles: CSSResultGroup = [PressableWithTooltip.styles, styles];

  /** Whether the item leads to the page that is showing. When it is absent, that is worked out from the address. */
  @flag({ fallback: null }) current!: boolean | null;

  /** An icon before the label. */
  @text() icon!: IconName | '';

  /** An icon after the label. */
  @text({ attribute: 'icon:trailing' }) iconTrailing!: IconName | '';

  /** The leading icon's style. */
  @keyword(iconVariants, { attribute: 'icon:variant' }) iconVariant!: IconVariant;

  /** Puts a dot on the icon, for something new. */
  @flag({ attribute: 'icon:dot' }) iconDot!: boolean;

  /** A count or a word after the label. */
  @text() badge!: string;

  /** The badge's colour. */
  @keyword(colors, { attribute: 'badge:color' }) badgeColor!: Color;

  /** Whether the badge is filled or has only a border. */
  @keyword(['solid', 'outline'], { attribute: 'badge:variant' }) badgeVariant!: 'solid' | 'outline';

  /** Whether the current item has the accent colour. */
  @flag({ fallback: true }) accent!: boolean;

  constructor() {
    super();
    followAddress(this);
  }

  get #isCurrent(): boolean {
    return this.current ?? isCurrentLink(this);
  }

  protected override controlAria(): Aria | undefined {
    const aria = super.controlAria();
    return this.#isCurrent ? { ...aria, 'aria-current': 'page' } : aria;
  }

  protected override render(): TemplateResult {
    const { badge } = this;
    this.setState('current', this.#isCurrent);
    const content = html`
      <slot name="icon">${renderIcon(this, this.icon, this.iconVariant)}</slot>
      <slot part="label"></slot>
      <slot name="badge">
        ${badge ? html`<flux-badge part="badge" size="sm" class=${this.badgeVariant} color=${this.badgeColor || nothing}>${badge}</flux-badge>` : nothing}
      </slot>
      ${renderIcon(this, this.iconTrailing, 'micro', 'icon-trailing')}
    `;
    return html`${this.renderControl(content)}${this.renderTooltip()}`;
  }
}
