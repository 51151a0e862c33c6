import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { hasContent, watchContent } from '../../dom/content.js';
import { keyword, number } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $setState } from '../../element/hooks.js';
import { Parent } from '../../element/relations.js';
import { $fractionOf } from './hooks.js';
import { tickRelation } from './relations.js';
import styles from './slider-tick.css';

/**
 * A mark or a label at one value of a `flux-slider`. A press on it goes to that value.
 *
 * @slot - A label, in place of the mark.
 * @csspart mark - The mark or the label.
 * @cssstate inside - The slider has its ticks on the track.
 */
export class FluxSliderTick extends FluxElement {
  static override styles: CSSResultGroup = styles;

  /** The value that it stands at. */
  @number({ fallback: 0 }) value!: number;

  /** The shape of the mark. */
  @keyword(['line', 'dot']) variant!: 'line' | 'dot';

  readonly #slider = new Parent(this, tickRelation, 'flux-slider');

  protected override render(): TemplateResult {
    const slider = this.#slider.element;
    const fraction = slider?.[$fractionOf](this.value) ?? 0;
    watchContent(this, this);
    this[$setState]('inside', slider?.tickPosition === 'inside');
    return html`<div class="place" .style=${`--_at:${fraction}`} ?hidden=${fraction < 0 || fraction > 1}>
      <span part="mark" class=${hasContent(this) ? 'label' : this.variant}><slot></slot></span>
    </div>`;
  }
}
