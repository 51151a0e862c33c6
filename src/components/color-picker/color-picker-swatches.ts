import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { watchContent } from '../../dom/content.js';
import { $afterRender } from '../../element/hooks.js';
import { Children } from '../../element/relations.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { itemForKey } from '../../list/keys.js';
import { swatchRelation, type FluxColorPickerSwatch } from './color-picker-swatch.js';
import styles from './color-picker-swatches.css';
import { $color, $isChosen, $picker, $tabStop } from './hooks.js';
import { ColorPickerPart } from './part.js';

/**
 * The colours on offer in a `flux-color-picker`. They are one tab stop, and the arrow keys move among them.
 *
 * @slot - `flux-color-picker-swatch`es, in place of the picker's `swatches`.
 */
export class FluxColorPickerSwatches extends ColorPickerPart {
  static override styles: CSSResultGroup = styles;

  readonly #swatches = new Children<FluxColorPickerSwatches, FluxColorPickerSwatch>(this, swatchRelation);

  [$tabStop]?: FluxColorPickerSwatch;

  get #offered(): FluxColorPickerSwatch[] {
    return this.#swatches.all.filter((each) => each[$color]);
  }

  #onKeydown(event: KeyboardEvent): void {
    itemForKey(event, this.#offered, event.target as FluxColorPickerSwatch, { axis: 'both' })?.focus();
  }

  override [$afterRender](): void {
    const [swatches, before] = [this.#offered, this[$tabStop]];
    const focused = swatches.find((each) => each.shadowRoot?.activeElement);
    this[$tabStop] = focused ?? swatches.find((each) => each[$isChosen]) ?? swatches[0];
    if (before !== this[$tabStop]) for (const each of [before, this[$tabStop]]) each?.requestUpdate();
  }

  protected override render(): TemplateResult {
    watchContent(this, this);
    const listed = (this.firstElementChild ? [] : this[$picker]?.swatches || []).map((swatch) => {
      const [value, label] = [swatch].flat();
      return html`<flux-color-picker-swatch value=${value!} label=${label ?? nothing}></flux-color-picker-swatch>`;
    });
    return html`<div
      role="group"
      aria-label=${translate(this, strings.swatches)}
      @keydown=${this.#onKeydown}
      @focusin=${() => this.requestUpdate()}
    ><slot></slot>${listed}</div>`;
  }
}
