import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { hasContent, watchContent } from '../../dom/content.js';
import { afterDispatch, swallow } from '../../dom/events.js';
import { openKeyword, text } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $isDisabled, $setState } from '../../element/hooks.js';
import type { Variant } from '../../element/keywords.js';
import fieldParts from '../../forms/field-parts.css';
import { renderError } from '../../forms/field-parts.js';
import { formControl } from '../../forms/form-control.js';
import { $isBusy, $ownLabel, $userEdited } from '../../forms/hooks.js';
import { displaysOf, fields, messageOf } from '../../forms/messages.js';
import type { IconName } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';
import { checkable } from '../../patterns/choice/checkable.js';
import { $press } from '../../patterns/choice/hooks.js';
import { withColor } from '../../patterns/props/color.js';
import { $showsLoading } from '../../patterns/props/hooks.js';
import { withIcon } from '../../patterns/props/icons.js';
import { withLoading } from '../../patterns/props/loading.js';
import { withSize } from '../../patterns/props/size.js';
import { $tooltip, $tooltipOptions } from '../../patterns/tooltip/hooks.js';
import { startTooltipOnApproach, type TooltipHost } from '../../patterns/tooltip/start-tooltip.js';
import { tooltipAria } from '../../patterns/tooltip/tooltip-aria.js';
import type { Tooltip, TooltipOptions } from '../../patterns/tooltip/tooltip-popup.js';
import { withTooltipPosition } from '../../patterns/tooltip/with-tooltip.js';
import { FluxButton } from '../button/button.js';
import styles from './toggle.css';

/**
 * A button that is on or off. To a form or a binding it is a checkbox.
 *
 * @slot - The text, in place of the `label` attributes.
 * @slot icon - Replaces the `icon` attributes.
 * @attr label - The text.
 * @attr color - The colour of the icon while it is on, in place of the accent.
 * @csspart control - The native button inside.
 * @csspart icon - The icon.
 * @csspart spinner - The spinner, during the toggle's own request.
 * @csspart tooltip - The tooltip, while it shows.
 * @cssstate square - It has only an icon.
 * @cssstate plain - It has no icon.
 * @cssstate loading - The spinner is showing.
 */
export class FluxToggle
  extends withTooltipPosition(withIcon(withColor(withSize(withLoading(checkable(formControl(FluxElement)))))), 'top')
  implements TooltipHost
{
  static override styles: CSSResultGroup = [FluxButton.styles, fieldParts, styles];

  /** The look. */
  @openKeyword('outline') variant!: Variant<'outline' | 'filled' | 'ghost' | 'subtle'>;

  /** The icon while it is on. */
  @text({ attribute: 'on:icon' }) onIcon!: IconName | '';

  /** The icon while it is off. */
  @text({ attribute: 'off:icon' }) offIcon!: IconName | '';

  /** The text while it is on. */
  @text({ attribute: 'on:label' }) onLabel!: string;

  /** The text while it is off. */
  @text({ attribute: 'off:label' }) offLabel!: string;

  /** A tooltip. It also names a toggle that has no text. */
  @text() tooltip!: string;

  [$tooltip]?: Tooltip;

  [$tooltipOptions](): TooltipOptions {
    return {
      mode: () => (this.tooltip ? 'hover' : undefined),
      placement: () => ({ anchor: this, side: this.tooltipPosition, align: 'center', gap: 5 }),
      eventTargets: () => [],
    };
  }

  get [$isBusy](): boolean {
    return this[$showsLoading];
  }

  override [$press](): (() => void) | undefined {
    return this[$isBusy] ? undefined : super[$press]();
  }

  #onClick(event: Event): void {
    const undo = this[$press]();
    if (undo) afterDispatch(event, () => this[$userEdited](), undo);
    else swallow(event);
  }

  override get [$ownLabel](): null {
    return null;
  }

  #labelWhen(on: boolean): string {
    return hasContent(this) ? '' : (on ? this.onLabel : this.offLabel) || this.label;
  }

  get #hasText(): boolean {
    return hasContent(this) || !!this.#labelWhen(this.checked);
  }

  override [$controlAria](): Aria {
    // A name that changes tells the state already. "Unmute, pressed" would leave the user to guess.
    const nameTellsState = this.#labelWhen(true) !== this.#labelWhen(false) && !this.ariaLabel;
    return {
      ...super[$controlAria](),
      ...(this.tooltip && tooltipAria(this.tooltip, this.#hasText || !!this.ariaLabel)),
      'aria-pressed': nameTellsState ? null : this.checked,
      'aria-busy': this[$isBusy] || null,
      'aria-disabled': this[$isBusy] || null,
    };
  }

  protected override render(): TemplateResult {
    const { checked, tooltip } = this;
    const icon = (checked ? this.onIcon : this.offIcon) || this.icon;
    watchContent(this, this);
    this[$setState]('square', !this.#hasText);
    this[$setState]('plain', !icon);
    this[$setState]('loading', this[$isBusy]);
    if (tooltip) startTooltipOnApproach(this);
    else this[$tooltip]?.dismiss();
    return html`<button id="control" part="control" ?disabled=${this[$isDisabled]} @click=${this.#onClick}>
        <slot name="icon" class="mark">${renderIcon(this, icon, checked ? 'solid' : 'outline', 'icon', this.size === 'base' ? '' : 'micro')}</slot>
        ${this.#labelWhen(checked)}<slot></slot>
      </button>
      ${this[$isBusy] ? renderIcon(this, 'loading', 'micro', 'spinner') : nothing}
      ${renderError(this, !fields.has(this) && !displaysOf(this).length && messageOf(this))}
      ${this[$tooltip]?.render(tooltip, '')}`;
  }
}
