import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { keyword } from '../../element/attributes.js';
import { $afterRender, $byId } from '../../element/hooks.js';
import { interceptInput } from '../../forms/native.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import styles from './color-picker-slider.css';
import { writeColor } from './color.js';
import { $color, $commit, $edit, $picker } from './hooks.js';
import { ColorPickerPart } from './part.js';

/** The hue or the alpha of a `flux-color-picker`. */
export class FluxColorPickerSlider extends ColorPickerPart {
  static override styles: CSSResultGroup = styles;

  /** What it changes. */
  @keyword(['hue', 'alpha']) channel!: 'hue' | 'alpha';

  readonly #onInput = (event: Event): void => {
    const { valueAsNumber } = event.composedPath()[0] as HTMLInputElement;
    event.stopImmediatePropagation();
    this[$picker]![$edit](this.channel === 'hue' ? { h: valueAsNumber } : { a: valueAsNumber / 100 });
  };

  override [$afterRender](): void {
    const input = this[$byId]('control');
    if (input) interceptInput(input, this.#onInput);
  }

  protected override render(): TemplateResult | typeof nothing {
    const picker = this[$picker];
    if (!picker) return nothing;
    const color = picker[$color];
    const isHue = this.channel === 'hue';
    const value = Math.round(isHue ? color.h : color.a * 100);
    return html`<input
      id="control"
      class=${this.channel}
      type="range"
      max=${isHue ? 360 : 100}
      aria-label=${translate(this, isHue ? strings.hue : strings.opacity)}
      aria-valuetext=${value + (isHue ? '°' : '%')}
      .value=${live(String(value))}
      .style=${`--_color:${writeColor(isHue ? { ...color, s: 1, v: 1 } : color, 'hex')}`}
      @change=${() => picker[$commit]()}
    >`;
  }
}
