import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../element/aria.js';
import { keyword, text } from '../element/attributes.js';
import { sides, type Side } from '../element/props.js';
import { textOf, watchContent } from '../element/text.js';
import pressable from '../forms/pressable.css';
import { PressableElement } from '../forms/pressable.js';
import { awaitApproach, type TooltipHost } from './late-tooltip.js';
import { tooltipAria } from './tooltip-aria.js';
import type { Tooltip, TooltipOptions } from './tooltip.js';

/**
 * Something pressed that has the `tooltip` shorthand.
 *
 * @csspart tooltip - The tooltip, while it shows.
 */
export abstract class PressableWithTooltip extends PressableElement implements TooltipHost {
  static override styles: CSSResultGroup = pressable;

  /** A tooltip. It also names an element that has no text. */
  @text() tooltip!: string;

  /** The side that the tooltip shows on. */
  @keyword(sides, { attribute: 'tooltip:position' }) tooltipPosition!: Side;

  /** A shortcut hint in the tooltip. */
  @text({ attribute: 'tooltip:kbd' }) tooltipKbd!: string;

  /** @internal */
  bubble?: Tooltip;

  /** @internal */
  tooltipOptions(): TooltipOptions {
    return {
      mode: () => (this.tooltipText ? 'hover' : undefined),
      placement: () => ({ anchor: this, side: this.tooltipPosition, align: 'center', gap: 5 }),
      eventTargets: () => [],
    };
  }

  /** @internal What the tooltip says. */
  get tooltipText(): string {
    return this.tooltip;
  }

  /** @internal The words that name the element without the tooltip. */
  protected get ownName(): string {
    return textOf(this);
  }

  protected override controlAria(): Aria | undefined {
    const aria = super.controlAria();
    const words = this.tooltipText;
    if (!words) return aria;
    watchContent(this, this);
    const name = this.ariaLabel || this.ownName;
    return name === words ? aria : { ...aria, ...tooltipAria(words, !!name) };
  }

  /** @internal Goes beside the control, not inside it. */
  protected renderTooltip(): TemplateResult | typeof nothing {
    const words = this.tooltipText;
    if (words) awaitApproach(this);
    else this.bubble?.dismiss();
    return this.bubble?.render(words, this.tooltipKbd) ?? nothing;
  }

  protected override ignores(event: Event): boolean {
    return super.ignores(event) || event.composedPath().includes(this.bubble?.panel as Element);
  }
}
