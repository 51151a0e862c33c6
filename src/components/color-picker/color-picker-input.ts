import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { text } from '../../element/attributes.js';
import { $afterRender, $byId } from '../../element/hooks.js';
import { interceptInput } from '../../forms/native.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { $problem } from '../../patterns/held-value/hooks.js';
import box from '../../patterns/input-box.css';
import styles from './color-picker-input.css';
import { writeColor } from './color.js';
import { $commit, $edit, $picker } from './hooks.js';
import { ColorPickerPart } from './part.js';

/** A box in the popup of a `flux-color-picker`, to type the colour in. */
export class FluxColorPickerInput extends ColorPickerPart {
  static override styles: CSSResultGroup = [box, styles];

  /** A hint that shows while there is no value, in place of black in the picker's format. */
  @text() placeholder!: string;

  /** The value that the typed text gave. While the picker has it, the text stays as it was typed. */
  #typedValue?: string;

  readonly #onInput = (event: Event): void => {
    const picker = this[$picker]!;
    event.stopImmediatePropagation();
    picker[$edit]((event.composedPath()[0] as HTMLInputElement).value);
    this.#typedValue = picker.value;
  };

  #onChange(): void {
    this.#typedValue = undefined;
    this.requestUpdate();
    this[$picker]?.[$commit]();
  }

  override [$afterRender](): void {
    const [input, picker] = [this[$byId]<HTMLInputElement>('control'), this[$picker]];
    if (!input || !picker) return;
    interceptInput(input, this.#onInput);
    if (picker.value !== this.#typedValue) input.value = picker.value;
  }

  protected override render(): TemplateResult | typeof nothing {
    const picker = this[$picker];
    if (!picker) return nothing;
    return html`<div class="box"><input
      id="control"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      placeholder=${this.placeholder || writeColor({ h: 0, s: 0, v: 0, a: 1 }, picker.format)}
      aria-label=${translate(this, strings.color)}
      aria-invalid=${(this.#typedValue === undefined && !!picker[$problem]()) || nothing}
      @change=${this.#onChange}
      @blur=${this.#onChange}
    ></div>`;
  }
}
