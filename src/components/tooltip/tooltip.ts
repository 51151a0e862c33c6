import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { pageValue } from '../../a11y/contributed-aria.js';
import { textOf } from '../../dom/content.js';
import { flag, keyword, keywords, number, text } from '../../element/attributes.js';
import { withDisabled } from '../../element/disabled.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender, $connected } from '../../element/hooks.js';
import { alignments, type Alignment } from '../../element/keywords.js';
import { manualSlots, splitChildren } from '../../element/manual-slots.js';
import { Children, createRelation, type Relation } from '../../element/relations.js';
import { parsePosition, positions, type Position } from '../../overlay/position.js';
import { TriggerWrapper } from '../../overlay/trigger-wrapper.js';
import { Trigger } from '../../overlay/trigger.js';
import wrapper from '../../overlay/wrapper.css';
import { withKbd } from '../../patterns/props/kbd.js';
import { $tooltip, $tooltipOptions } from '../../patterns/tooltip/hooks.js';
import { startTooltip, startTooltipOnApproach, type TooltipHost } from '../../patterns/tooltip/start-tooltip.js';
import { tooltipAria } from '../../patterns/tooltip/tooltip-aria.js';
import type { Tooltip, TooltipOptions } from '../../patterns/tooltip/tooltip-popup.js';
import type { FluxTooltipContent } from './tooltip-content.js';

export const contentRelation: Relation<FluxTooltip, FluxTooltipContent> = createRelation();

/**
 * A hint that shows on hover, on focus and on a long press. It describes its trigger, or names one that has no text.
 *
 * @slot - The trigger, and perhaps a `flux-tooltip-content`.
 * @fires beforetoggle - It is about to show or hide. A showing can be cancelled.
 * @fires toggle - It has shown or hidden.
 * @csspart tooltip - The bubble, while it shows.
 * @csspart kbd - The shortcut hint.
 * @attr disabled - It does not show.
 * @attr kbd - A shortcut hint after the text.
 */
export class FluxTooltip extends withKbd(withDisabled(FluxElement)) implements TooltipHost {
  static override styles: CSSResultGroup = wrapper;
  static override shadowRootOptions = manualSlots;

  /** The text. */
  @text() content!: string;

  /** The side of the trigger that it shows on, if there is room. */
  @keywords(positions, { fallback: 'top' }) position!: Position;

  /** Which edges of the bubble and the trigger line up. */
  @keyword(alignments, { fallback: 'center' }) align!: Alignment;

  /** The distance from the trigger, in pixels. */
  @number({ fallback: 5 }) gap!: number;

  /** The shift along the trigger's edge, in pixels. */
  @number({ fallback: 0 }) offset!: number;

  /** Shows on a click and not on hover, which suits what must be read on a touch screen. */
  @flag() toggleable!: boolean;

  /** For content that has links or buttons: the trigger tells whether it is expanded. */
  @flag() interactive!: boolean;

  readonly #contents: Children<FluxTooltip, FluxTooltipContent> = new Children(this, contentRelation);
  readonly #isContent = (child: Node): boolean => this.#contents.all.includes(child as FluxTooltipContent);
  readonly #trigger = new Trigger(this, this.#isContent);

  [$tooltip]?: Tooltip;

  constructor() {
    super();
    new TriggerWrapper(this, this.#trigger);
  }

  [$tooltipOptions](): TooltipOptions {
    return {
      mode: () => (this.#isOff ? undefined : this.toggleable ? 'click' : 'hover'),
      returnFocus: () => this.#trigger.element,
      placement: () => ({
        anchor: this.#trigger.element ?? this,
        ...parsePosition(this.position, 'top', this.align),
        gap: this.gap,
        offset: this.offset,
      }),
    };
  }

  get #isOff(): boolean {
    return this.disabled || !(this.content || this.#contents.all.length);
  }

  override [$connected](): void {
    startTooltipOnApproach(this);
    this.addEventListener('click', startTooltip);
    // Its children are upgraded after it is.
    queueMicrotask(() => this.requestUpdate());
  }

  protected override render(): TemplateResult {
    if (this.#isOff) this[$tooltip]?.dismiss();
    const [rich] = this.#contents.all;
    const content = rich ? html`<slot id="apart"></slot>` : this.content;
    return html`<slot></slot>${this[$tooltip]?.render(content, rich?.kbd || this.kbd, this.interactive ? nothing : 'tooltip')}`;
  }

  override [$afterRender](): void {
    splitChildren(this, this.#isContent);
    const contents = this.#contents.all;
    const words = contents[0] ? textOf(contents[0]) : this.content;
    this.#trigger.setAria((trigger, isControl) => {
      if (this.#isOff) return {};
      const label = pageValue(trigger, 'aria-label');
      const name = label || textOf(trigger);
      const isNamed = !!name || !isControl || 'placeholder' in trigger || trigger.hasAttribute('aria-labelledby');
      const expands = isControl && (this.interactive || this.toggleable);
      return {
        ...(name !== words && tooltipAria(words, isNamed)),
        'aria-expanded': expands ? !!this[$tooltip]?.open : null,
        'aria-controls': expands && this[$tooltip]?.open ? contents : null,
      };
    });
  }
}
