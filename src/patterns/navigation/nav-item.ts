import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { textOf, watchContent } from '../../dom/content.js';
import { flag, keyword, text } from '../../element/attributes.js';
import { $setState } from '../../element/hooks.js';
import type { ElementClass, MixinArguments } from '../../element/mixin.js';
import { renderIcon } from '../../icons/render.js';
import { colors, type Color } from '../../theme/colors.js';
import { $renderControl } from '../pressable/hooks.js';
import type { PressableElement } from '../pressable/pressable.js';
import { withSubmitting } from '../pressable/submitter.js';
import { withIcons } from '../props/icons.js';
import { $renderTooltip } from '../tooltip/hooks.js';
import { withTooltip } from '../tooltip/with-tooltip.js';
import { followAddress, isCurrentLink } from './current-link.js';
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
 * @attr icon-variant - The leading icon's style.
 */
export function navItem<T extends ElementClass<PressableElement>>(Base: T) {
  abstract class NavItem extends withIcons(withTooltip(withSubmitting(Base)), 'outline') {
    static override styles: CSSResultGroup = [Base.styles, styles];

    static override get observedAttributes(): string[] {
      return [...super.observedAttributes, 'data-current'];
    }

    /** Whether the item leads to the page that is showing. When it is absent, that is worked out from the address. */
    @flag({ fallback: null }) current!: boolean | null;

    /** The name of an item that has only an icon, or the text of one that has no children. */
    @text() label!: string;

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

    constructor(...args: MixinArguments) {
      super(...args);
      followAddress(this);
    }

    get #isCurrent(): boolean {
      // Livewire's `wire:current` also marks the link to a section that the page is in.
      const isMarked =
        this.hasAttribute('data-current') && this.getAttributeNames().some((name) => name.startsWith('wire:current'));
      return this.current ?? (isCurrentLink(this) || isMarked);
    }

    override [$controlAria](): Aria | undefined {
      const own = super[$controlAria]();
      const aria =
        this.label && this.icon && !textOf(this) && !this.ariaLabel ? { ...own, 'aria-label': this.label } : own;
      return this.#isCurrent ? { ...aria, 'aria-current': 'page' } : aria;
    }

    protected override render(): TemplateResult {
      const { badge } = this;
      if (this.label) watchContent(this, this);
      this[$setState]('current', this.#isCurrent);
      const content = html`
      <slot name="icon">${renderIcon(this, this.icon, this.iconVariant)}</slot>
      <slot class="wording" part="label"></slot>
      ${this.label && !this.icon && !textOf(this) ? html`<span class="wording" part="label">${this.label}</span>` : nothing}
      <slot class="count" name="badge">
        ${badge ? html`<flux-badge part="badge" size="sm" class=${this.badgeVariant} color=${this.badgeColor || nothing}>${badge}</flux-badge>` : nothing}
      </slot>
      ${renderIcon(this, this.iconTrailing, 'micro', 'icon-trailing')}
    `;
      return html`${this[$renderControl](content)}${this[$renderTooltip]()}`;
    }
  }
  return NavItem;
}
