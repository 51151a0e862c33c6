import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag, keyword, keywords, openKeyword, text } from '../../element/attributes.js';
import { FocusableElement } from '../../element/focusable.js';
import inset from '../../element/inset.css';
import { colors, sides, type Color, type Variant } from '../../element/props.js';
import pressable from '../../forms/pressable.css';
import { iconVariants, type IconName, type IconVariant } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';
import palette from '../../theme/colors.css';
import styles from './badge.css';

/**
 * A short status, count or tag.
 *
 * @slot - The text, and perhaps a `flux-badge-close`.
 * @csspart icon - The leading icon.
 * @csspart icon-trailing - The trailing icon.
 * @csspart control - The native button inside, with `as="button"`.
 */
export class FluxBadge extends FocusableElement {
  static override styles: CSSResultGroup = [pressable, palette, inset, styles];

  /** A colour in place of grey. */
  @keyword(colors) color!: Color;

  /** The height: 24px, or 20px for `sm` and 28px for `lg`. */
  @keyword(['base', 'sm', 'lg']) size!: 'base' | 'sm' | 'lg';

  /** `solid` has a full colour in place of a tint. `pill` is another spelling of `rounded`. */
  @openKeyword('') variant!: Variant<'' | 'solid' | 'pill'>;

  /** Makes the ends round. */
  @flag() rounded!: boolean;

  /** An icon before the text. */
  @text() icon!: IconName | '';

  /** An icon after the text. */
  @text({ attribute: 'icon:trailing' }) iconTrailing!: IconName | '';

  /** The icons' style. */
  @keyword(iconVariants, { attribute: 'icon:variant', fallback: 'micro' }) iconVariant!: IconVariant;

  /** The sides whose padding is cancelled, so that the badge does not make its line taller. With no value, all four. */
  @keywords(sides) inset!: string;

  /** The text, for a badge with no children. */
  @text() label!: string;

  /** `button` makes the badge a button. */
  @keyword(['div', 'button']) as!: 'div' | 'button';

  protected override render(): TemplateResult {
    const { iconVariant } = this;
    const content = html`
      ${renderIcon(this, this.icon, iconVariant)}
      ${this.label}<slot></slot>
      ${renderIcon(this, this.iconTrailing, iconVariant, 'icon-trailing')}
    `;
    return this.as === 'button' ? html`<button id="control" part="control">${content}</button>` : content;
  }
}
