import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import styles from './color-picker-dropper.css';
import { $pick, $picker } from './hooks.js';
import { ColorPickerPart } from './part.js';

const page = globalThis as { EyeDropper?: new () => { open(): Promise<{ sRGBHex: string }> } };

/** A button that picks a colour from the screen. It is disabled in a browser that has no `EyeDropper`. */
export class FluxColorPickerDropper extends ColorPickerPart {
  static override styles: CSSResultGroup = styles;

  #open(): void {
    new page.EyeDropper!().open().then(
      ({ sRGBHex }) => this[$picker]?.[$pick](sRGBHex),
      () => 'The user has pressed Escape.',
    );
  }

  protected override render(): TemplateResult {
    return html`<button
      id="control"
      aria-label=${translate(this, strings.pickFromScreen)}
      ?disabled=${!page.EyeDropper}
      @click=${this.#open}
    >${renderIcon(this, 'eye-dropper')}</button>`;
  }
}
