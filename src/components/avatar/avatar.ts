import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { hasContent, watchContent } from '../../dom/content.js';
import { flag, keyword, keywords, text } from '../../element/attributes.js';
import { $afterRender, $byId } from '../../element/hooks.js';
import { sides } from '../../element/keywords.js';
import { renderIcon } from '../../icons/render.js';
import { $isLink, $renderControl } from '../../patterns/pressable/hooks.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { withSubmitting } from '../../patterns/pressable/submitter.js';
import { withIcon, withIconVariant } from '../../patterns/props/icons.js';
import { $ownName, $renderTooltip, $tooltipText } from '../../patterns/tooltip/hooks.js';
import { withTooltip } from '../../patterns/tooltip/with-tooltip.js';
import palette from '../../theme/colors.css';
import { colors, type Color } from '../../theme/colors.js';
import styles from './avatar.css';
import { hueOf, initialsOf } from './initials.js';

/**
 * A picture of a person. With no image, or one that fails to load, it shows initials or an icon.
 *
 * @slot - Text in place of the initials, such as `+3`.
 * @slot badge - Replaces the `badge` attribute.
 * @csspart image - The image.
 * @csspart icon - The icon.
 * @csspart badge - The badge.
 * @attr icon - An icon in place of the initials.
 */
export class FluxAvatar extends withIconVariant(withIcon(withTooltip(withSubmitting(PressableElement))), 'solid') {
  static override styles: CSSResultGroup = [super.styles, palette, styles];

  /** The element inside. `href` alone makes it a link. */
  @keyword(['div', 'button', 'a']) override as!: 'button' | 'a' | 'div';

  /** The address of the image. */
  @text() src!: string;

  /** The person's name, which gives the initials and names the avatar. A `tooltip` with no value shows it. */
  @text() override name!: string;

  /** Initials in place of those of the name. */
  @text() initials!: string;

  /** Takes only one initial from the name. */
  @flag({ attribute: 'initials:single' }) initialsSingle!: boolean;

  /** What screen readers say in place of the name. With no value, they pass over the avatar. */
  @text() alt!: string;

  /** The width and height: 40, 24, 32, 48 or 64px. */
  @keyword(['md', 'xs', 'sm', 'lg', 'xl']) size!: 'md' | 'xs' | 'sm' | 'lg' | 'xl';

  /** Makes it round. */
  @flag() circle!: boolean;

  /** A colour in place of grey. `auto` picks one from the name, always the same. */
  @keyword([...colors, 'auto']) color!: Color | 'auto';

  /** What `color="auto"` picks from in place of the name, such as the person's id. */
  @text({ attribute: 'color:seed' }) colorSeed!: string;

  /** Text in a corner. With no value, a dot. */
  @text() badge!: string;

  /** The badge's colour. */
  @keyword(colors, { attribute: 'badge:color' }) badgeColor!: Color;

  /** Makes the badge round. */
  @flag({ attribute: 'badge:circle' }) badgeCircle!: boolean;

  /** The badge's corner. */
  @keywords(sides, { attribute: 'badge:position', fallback: 'bottom right' }) badgePosition!: string;

  /** Whether the badge is filled or hollow. */
  @keyword(['solid', 'outline'], { attribute: 'badge:variant' }) badgeVariant!: 'solid' | 'outline';

  #brokenSrc = '';

  override get [$tooltipText](): string {
    return this.tooltip || (this.hasAttribute('tooltip') ? this.name : '');
  }

  override get [$ownName](): string {
    return this.getAttribute('alt') ?? (this.name || this.tooltip);
  }

  #onError(event: Event): void {
    this.#brokenSrc = (event.target as Element).getAttribute('src')!;
    this.requestUpdate();
  }

  #renderFace(): TemplateResult {
    const { src } = this;
    // A menu may hold an image only inside one of its items.
    const isLooseInMenu =
      this.closest('flux-menu,flux-menu-item,flux-menu-checkbox,flux-menu-radio')?.localName === 'flux-menu';
    const label = isLooseInMenu ? '' : this[$ownName] || (this.hasAttribute('alt') ? '' : this.ariaLabel);
    const initials = this.initials || initialsOf(this.name, this.initialsSingle);
    const fallback = hasContent(this)
      ? html`<slot></slot>`
      : (!this.icon && initials) || renderIcon(this, this.icon || 'user', this.iconVariant);
    return html`<span
      id="face"
      role=${label ? 'img' : nothing}
      aria-label=${label || nothing}
      aria-hidden=${label === '' ? 'true' : nothing}
    >
      ${src && src !== this.#brokenSrc ? html`<img part="image" alt="" src=${src} @error=${this.#onError} />` : fallback}
    </span>`;
  }

  #renderBadge(): TemplateResult | typeof nothing {
    const { badge } = this;
    if (!this.querySelector('[slot=badge]') && (!this.hasAttribute('badge') || badge === 'false')) return nothing;
    const classes = `${this.badgePosition} ${this.badgeVariant}`;
    return html`<flux-badge part="badge" variant="solid" class=${classes} color=${this.badgeColor || nothing} ?rounded=${this.badgeCircle}>
      <slot name="badge">${badge === 'true' ? '' : badge}</slot>
    </flux-badge>`;
  }

  protected override render(): TemplateResult {
    watchContent(this, this);
    const face = this.#renderFace();
    const pressed = this[$isLink] || this.as === 'button';
    return html`${pressed ? this[$renderControl](face) : face}${this.#renderBadge()}${this[$renderTooltip]()}`;
  }

  override [$afterRender](): void {
    super[$afterRender]();
    const seed = this.color === 'auto' && (this.colorSeed || this.name || this.initials);
    this[$byId]('face')!.style.setProperty('--_hue', seed ? `oklch(.68 .18 ${hueOf(seed)})` : null);
  }
}
