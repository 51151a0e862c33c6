import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag, keyword, openKeyword, text } from '../../element/attributes.js';
import type { Variant } from '../../element/keywords.js';
import { renderIcon } from '../../icons/render.js';
import { $isLink, $renderControl } from '../../patterns/pressable/hooks.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { withColor } from '../../patterns/props/color.js';
import { withIcons } from '../../patterns/props/icons.js';
import inset from '../../patterns/props/inset.css';
import { withInset } from '../../patterns/props/inset.js';
import palette from '../../theme/colors.css';
import styles from './badge.css';

/**
 * A short status, count or tag.
 *
 * @slot - The text, and perhaps a `flux-badge-close`.
 * @csspart icon - The leading icon.
 * @csspart icon-trailing - The trailing icon.
 * @csspart control - The native button or link inside, with `as="button"` or `href`.
 */
export class FluxBadge extends withIcons(withInset(withColor(PressableElement)), 'micro') {
  static override styles: CSSResultGroup = [super.styles, palette, inset, styles];

  /** The height: 24px, or 20px for `sm` and 28px for `lg`. */
  @keyword(['base', 'sm', 'lg']) size!: 'base' | 'sm' | 'lg';

  /** `solid` has a full colour in place of a tint. `pill` is another spelling of `rounded`. */
  @openKeyword('') variant!: Variant<'' | 'solid' | 'pill'>;

  /** Makes the ends round. */
  @flag() rounded!: boolean;

  /** The text, for a badge with no children. */
  @text() label!: string;

  /** `button` makes the badge a button. `href` alone makes it a link. */
  @keyword(['div', 'button', 'a']) override as!: 'div' | 'button' | 'a';

  protected override render(): TemplateResult {
    const { iconVariant } = this;
    const content = html`
      ${renderIcon(this, this.icon, iconVariant)}
      ${this.label}<slot></slot>
      ${renderIcon(this, this.iconTrailing, iconVariant, 'icon-trailing')}
    `;
    return this[$isLink] || this.as === 'button' ? this[$renderControl](content) : content;
  }
}
