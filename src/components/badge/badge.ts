import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { focusable } from '../../a11y/focusable.js';
import { flag, keyword, openKeyword, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import type { Variant } from '../../element/keywords.js';
import { renderIcon } from '../../icons/render.js';
import pressable from '../../patterns/pressable/pressable.css';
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
 * @csspart control - The native button inside, with `as="button"`.
 */
export class FluxBadge extends withIcons(withInset(withColor(focusable(FluxElement))), 'micro') {
  static override styles: CSSResultGroup = [pressable, palette, inset, styles];

  /** The height: 24px, or 20px for `sm` and 28px for `lg`. */
  @keyword(['base', 'sm', 'lg']) size!: 'base' | 'sm' | 'lg';

  /** `solid` has a full colour in place of a tint. `pill` is another spelling of `rounded`. */
  @openKeyword('') variant!: Variant<'' | 'solid' | 'pill'>;

  /** Makes the ends round. */
  @flag() rounded!: boolean;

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
