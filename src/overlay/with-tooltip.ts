import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { Aria } from '../element/aria.js';
import { keyword, text } from '../element/attributes.js';
import { sides, type Side } from '../element/props.js';
import { textOf, watchContent } from '../element/text.js';
import { warnUnloaded } from '../element/warn.js';
import pressable from '../forms/pressable.css';
import { PressableElement } from '../forms/pressable.js';
import { tooltipAria } from './tooltip-aria.js';
import type { shorthandTooltip, Tooltip } from './tooltip.js';

const approaches = ['pointerenter', 'focusin'];
let behaviour: Promise<{ shorthandTooltip: typeof shorthandTooltip } | undefined> | undefined;

/**
 * Something pressed that has the `tooltip` shorthand. Its code is fetched when the attribute first appears, and put
 * to work when the user first comes near.
 *
 * @csspart tooltip - The tooltip, while it shows.
 */
export abstract class PressableWithTooltip extends PressableElement {
  static override styles: CSSResultGroup = pressable;

  /** A tooltip. It also names an element that has no text. */
  @text() tooltip!: string;

  /** The side that the tooltip shows on. */
  @keyword(sides, { attribute: 'tooltip:position' }) tooltipPosition!: Side;

  /** A shortcut hint in the tooltip. */
  @text({ attribute: 'tooltip:kbd' }) tooltipKbd!: string;

  #tooltip?: Tooltip;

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
    if (!words) {
      this.#tooltip?.dismiss();
      return nothing;
    }
    behaviour ??= import('./tooltip.js').catch(() => void warnUnloaded(this));
    for (const type of approaches) this.addEventListener(type, this.#onApproach);
    return this.#tooltip?.render(words, this.tooltipKbd) ?? nothing;
  }

  async #onApproach(event: Event): Promise<void> {
    const loaded = await behaviour;
    this.#tooltip ??= loaded?.shorthandTooltip(this, event);
  }

  protected override ignores(event: Event): boolean {
    return super.ignores(event) || event.composedPath().includes(this.#tooltip?.panel as Element);
  }
}
