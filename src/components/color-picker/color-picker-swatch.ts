import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { focusable } from '../../a11y/focusable.js';
import { excerpt, warn } from '../../dom/warn.js';
import { text } from '../../element/attributes.js';
import { createRelation, Parent, type Relation } from '../../element/relations.js';
import chip from './chip.css';
import styles from './color-picker-swatch.css';
import type { FluxColorPickerSwatches } from './color-picker-swatches.js';
import { readColorFor, writeColor, type Format, type Hsva } from './color.js';
import { $color, $isChosen, $pick, $picker, $tabStop } from './hooks.js';
import { ColorPickerPart } from './part.js';

export const swatchRelation: Relation<FluxColorPickerSwatches, FluxColorPickerSwatch> = createRelation();

/** One colour on offer in a `flux-color-picker`. */
export class FluxColorPickerSwatch extends focusable(ColorPickerPart) {
  static override styles: CSSResultGroup = [chip, styles];

  /** Any CSS colour. */
  @text() value!: string;

  /** Its name and tooltip, in place of the value. */
  @text() label!: string;

  readonly #group = new Parent<FluxColorPickerSwatches, FluxColorPickerSwatch>(this, swatchRelation);

  get #format(): Format {
    return this[$picker]?.format ?? 'hexa';
  }

  /** Its colour. One that the picker cannot hold is not offered. */
  get [$color](): Hsva | undefined {
    return readColorFor(this.value, this.#format);
  }

  get [$isChosen](): boolean {
    const [picker, color] = [this[$picker], this[$color]];
    return !!picker && !!color && writeColor(color, picker.format) === picker.value;
  }

  protected override render(): TemplateResult | typeof nothing {
    const color = this[$color];
    if (!color && this.value)
      warn(this, `has no value="${excerpt(this.value)}". Use a CSS colour that format="${this.#format}" can hold.`);
    if (!color) return nothing;
    const group = this.#group.element;
    return html`<button
      id="control"
      class="chip"
      title=${this.label || this.value}
      aria-label=${this.label || this.value}
      aria-pressed=${this[$isChosen]}
      tabindex=${group && group[$tabStop] !== this ? -1 : 0}
      .style=${`--_color:${writeColor(color, 'hexa')}`}
      @click=${() => this[$picker]?.[$pick](this.value)}
    ></button>`;
  }
}
