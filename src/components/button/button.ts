import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { $control } from '../../a11y/hooks.js';
import { hasContent, watchContent } from '../../dom/content.js';
import { flag, keyword, openKeyword } from '../../element/attributes.js';
import { $afterRender, $plainSlot, $setState, $stylesByAttribute } from '../../element/hooks.js';
import { alignments, type Alignment, type Variant } from '../../element/keywords.js';
import { warnIfHolds } from '../../element/unclosed.js';
import { $isBusy } from '../../forms/hooks.js';
import { renderIcon } from '../../icons/render.js';
import { $holdsControls, $renderControl } from '../../patterns/pressable/hooks.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import { submitter } from '../../patterns/pressable/submitter.js';
import { withColor } from '../../patterns/props/color.js';
import { withIcons, withLeadingIcon } from '../../patterns/props/icons.js';
import inset from '../../patterns/props/inset.css';
import { withInset } from '../../patterns/props/inset.js';
import { renderKbd, withKbd } from '../../patterns/props/kbd.js';
import { withSize } from '../../patterns/props/size.js';
import { hasLongWord } from '../../patterns/text/long-words.js';
import { $renderTooltip } from '../../patterns/tooltip/hooks.js';
import { withTooltip } from '../../patterns/tooltip/with-tooltip.js';
import palette from '../../theme/colors.css';
import styles from './button.css';
import { $shownIcon, $shownLabel } from './hooks.js';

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
 * @attr color - A colour in place of the accent. The greys change only the `primary` variant.
 * @attr icon-variant - The icons' style. It is `micro` beside a label, and `mini` in a square button.
 */
export class FluxButton extends withIcons(
  withLeadingIcon(withKbd(withInset(withColor(withSize(withTooltip(submitter(PressableElement))))))),
  '',
) {
  static override styles: CSSResultGroup = [super.styles, styles];

  static override [$stylesByAttribute] = { color: palette, inset };

  /** The look. A name of your own gives the default look, for your CSS to change. */
  @openKeyword('outline') variant!: Variant<'outline' | 'primary' | 'filled' | 'danger' | 'ghost' | 'subtle'>;

  /** As wide as it is high. A button that has only an icon is square unless this is `false`. */
  @flag({ fallback: null }) square!: boolean | null;

  /** Where the content sits in a wide button. */
  @keyword(alignments, { fallback: 'center' }) align!: Alignment;

  #wasBusy = false;

  get [$shownIcon](): string {
    return this.icon || this.iconLeading;
  }

  /** Words that stand in for the content, in a button that has an icon. */
  get [$shownLabel](): string {
    return '';
  }

  /** As with a native button, a link or a control inside it takes a click for itself. */
  override get [$holdsControls](): boolean {
    return true;
  }

  #renderContent(square: boolean): TemplateResult {
    const variant = this.iconVariant || (square && this.size !== 'xs' ? 'mini' : 'micro');
    warnIfHolds(this, 'flux-button,flux-input,flux-menu');
    return html`
      <slot name="icon">${renderIcon(this, this[$shownIcon], variant)}</slot>
      ${this[$shownLabel] || this[$plainSlot]}
      ${renderKbd(this.kbd)}
      <slot name="icon-trailing">${renderIcon(this, this.iconTrailing, variant, 'icon-trailing')}</slot>
    `;
  }

  protected override render(): TemplateResult {
    const icon = this[$shownIcon];
    const { iconTrailing, kbd } = this;
    const isBusy = this[$isBusy];
    const square = this.square ?? (!!icon !== !!iconTrailing && !kbd && !hasContent(this));
    watchContent(this, this);
    this[$setState]('square', square);
    this[$setState]('loading', isBusy);
    this[$setState]('long', hasLongWord(this));

    // Most buttons have only words, and each slot and template that they do without makes a page of them faster.
    const content =
      icon || iconTrailing || kbd || this.firstElementChild ? this.#renderContent(square) : this[$plainSlot];
    const tooltip = this[$renderTooltip]();
    return this[$renderControl](content, isBusy ? [renderIcon(this, 'loading', 'micro', 'spinner'), tooltip] : tooltip);
  }

  override [$afterRender](): void {
    super[$afterRender]();
    const isBusy = this[$isBusy];
    if (isBusy || this.#wasBusy) this[$control]?.classList.toggle('label-hidden', isBusy);
    this.#wasBusy = isBusy;
  }
}
