import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag, keyword, keywords, openKeyword, text } from '../../element/attributes.js';
import inset from '../../element/inset.css';
import { hasLongWord } from '../../element/long-words.js';
import {
  alignments,
  colors,
  renderKbd,
  sides,
  sizes,
  type Alignment,
  type Color,
  type Size,
  type Variant,
} from '../../element/props.js';
import { hasContent, watchContent } from '../../element/text.js';
import { warnIfHolds } from '../../element/unclosed.js';
import { iconVariants, type IconName, type IconVariant } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';
import { PressableWithTooltip } from '../../overlay/with-tooltip.js';
import palette from '../../theme/colors.css';
import styles from './button.css';

/**
 * A button, a submit or reset button, or with `href` a link that looks like one.
 *
 * @slot - The label.
 * @slot icon - Replaces the `icon` attribute.
 * @slot icon-trailing - Replaces the `icon:trailing` attribute.
 * @csspart icon - The leading icon.
 * @csspart icon-trailing - The trailing icon.
 * @csspart kbd - The shortcut hint.
 * @csspart spinner - The spinner, while the button is loading.
 * @cssstate square - The button is square, by its attribute or because it has only an icon.
 * @cssstate loading - The spinner is showing.
 */
export class FluxButton extends PressableWithTooltip {
  static override styles: CSSResultGroup = [PressableWithTooltip.styles, palette, inset, styles];

  /** The look. A name of your own gives the default look, for your CSS to change. */
  @openKeyword('outline') variant!: Variant<'outline' | 'primary' | 'filled' | 'danger' | 'ghost' | 'subtle'>;

  /** The height: 40, 32 or 24px. */
  @keyword(sizes) size!: Size;

  /** A colour in place of the accent. The greys change only the `primary` variant. */
  @keyword(colors) color!: Color;

  /** An icon before the label. */
  @text() icon!: IconName | '';

  /** Another spelling of `icon`. */
  @text({ attribute: 'icon:leading' }) iconLeading!: IconName | '';

  /** An icon after the label. */
  @text({ attribute: 'icon:trailing' }) iconTrailing!: IconName | '';

  /** The icons' style. It is `micro` beside a label, and `mini` in a square button. */
  @keyword(['', ...iconVariants], { attribute: 'icon:variant' }) iconVariant!: IconVariant | '';

  /** As wide as it is high. A button that has only an icon is square unless this is `false`. */
  @flag({ fallback: null }) square!: boolean | null;

  /** Where the content sits in a wide button. */
  @keyword(alignments, { fallback: 'center' }) align!: Alignment;

  /** The sides whose padding is cancelled, to line the label up with what is around it. With no value, all four. */
  @keywords(sides) inset!: string;

  /** A shortcut hint, such as `⌘S`. */
  @text() kbd!: string;

  protected override render(): TemplateResult {
    const icon = this.icon || this.iconLeading;
    const { iconTrailing, kbd, isBusy } = this;
    const square = this.square ?? (!!icon !== !!iconTrailing && !kbd && !hasContent(this));
    const variant = this.iconVariant || (square && this.size !== 'xs' ? 'mini' : 'micro');
    watchContent(this, this);
    this.setState('square', square);
    this.setState('loading', isBusy);
    this.setState('long', hasLongWord(this));
    warnIfHolds(this, 'flux-button,flux-input,flux-menu');

    // Most buttons have only words, and each slot and template that they do without makes a page of them faster.
    const content =
      icon || iconTrailing || kbd || this.firstElementChild
        ? html`
            <slot name="icon">${renderIcon(this, icon, variant)}</slot>
            <slot></slot>
            ${renderKbd(kbd)}
            <slot name="icon-trailing">${renderIcon(this, iconTrailing, variant, 'icon-trailing')}</slot>
          `
        : this.plainSlot;
    const tooltip = this.renderTooltip();
    return this.renderControl(content, isBusy ? [renderIcon(this, 'loading', 'micro', 'spinner'), tooltip] : tooltip);
  }
}
