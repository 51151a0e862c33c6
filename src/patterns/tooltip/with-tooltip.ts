import { nothing } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { $controlAria } from '../../a11y/hooks.js';
import { textOf, watchContent } from '../../dom/content.js';
import { keyword, text } from '../../element/attributes.js';
import { sides, type Side } from '../../element/keywords.js';
import type { Constructor, ElementClass } from '../../element/mixin.js';
import { $ignores } from '../pressable/hooks.js';
import type { PressableElement } from '../pressable/pressable.js';
import { $ownName, $renderTooltip, $tooltip, $tooltipOptions, $tooltipText } from './hooks.js';
import { startTooltipOnApproach, type TooltipHost } from './start-tooltip.js';
import { tooltipAria } from './tooltip-aria.js';
import type { Tooltip, TooltipOptions } from './tooltip-popup.js';

/** Sets the side that the tooltip shows on by default. */
export function withTooltipPosition<T extends Constructor>(Base: T, fallback: Side) {
  abstract class WithTooltipPosition extends Base {
    /** The side that the tooltip shows on. */
    @keyword(sides, { attribute: 'tooltip:position', fallback }) tooltipPosition!: Side;
  }
  return WithTooltipPosition;
}

/**
 * Adds the `tooltip` shorthand to something that is pressed.
 *
 * @csspart tooltip - The tooltip, while it shows.
 */
export function withTooltip<T extends ElementClass<PressableElement>>(Base: T) {
  abstract class WithTooltip extends withTooltipPosition(Base, 'top') implements TooltipHost {
    /** A tooltip. It also names an element that has no text. */
    @text() tooltip!: string;

    /** A shortcut hint in the tooltip. */
    @text({ attribute: 'tooltip:kbd' }) tooltipKbd!: string;

    [$tooltip]?: Tooltip;

    [$tooltipOptions](): TooltipOptions {
      return {
        mode: () => (this[$tooltipText] ? 'hover' : undefined),
        placement: () => ({ anchor: this, side: this.tooltipPosition, align: 'center', gap: 5 }),
        eventTargets: () => [],
      };
    }

    /** What the tooltip says. */
    get [$tooltipText](): string {
      return this.tooltip;
    }

    /** The words that name the element without the tooltip. */
    get [$ownName](): string {
      return textOf(this);
    }

    override [$controlAria](): Aria | undefined {
      const aria = super[$controlAria]();
      const words = this[$tooltipText];
      if (!words) return aria;
      watchContent(this, this);
      const name = this.ariaLabel || this[$ownName];
      return name === words ? aria : { ...aria, ...tooltipAria(words, !!name) };
    }

    /** Goes beside the control, not inside it. */
    [$renderTooltip](): unknown {
      const words = this[$tooltipText];
      if (words) startTooltipOnApproach(this);
      else this[$tooltip]?.dismiss();
      return this[$tooltip]?.render(words, this.tooltipKbd) ?? nothing;
    }

    override [$ignores](event: Event): boolean {
      return super[$ignores](event) || event.composedPath().includes(this[$tooltip]?.panel as Element);
    }
  }
  return WithTooltip;
}
