import { html, nothing, type TemplateResult } from 'lit';
import { $addStyles } from '../../element/hooks.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { itemForKey } from '../../list/keys.js';
import { DialogPanel } from '../../patterns/dates/dialog-panel.js';
import { FieldRow } from '../../patterns/dates/field-row.js';
import { $presetOf, $presetRange, $rules } from '../../patterns/dates/hooks.js';
import { isSpanAllowed } from '../../patterns/dates/rules.js';
import type { FluxDatePicker } from './date-picker.js';
import { $presetNames } from './hooks.js';
import styles from './presets.css';
import { presetLabel } from './presets.js';

/** The presets are one tab stop, within which the arrow keys move. */
function onPresetKey(event: KeyboardEvent): void {
  const buttons = [...(event.currentTarget as Element).querySelectorAll('button')];
  itemForKey(event, buttons, event.target as HTMLButtonElement, { axis: 'both' })?.focus();
}

export class Engine extends DialogPanel<FluxDatePicker> {
  readonly #fields = new FieldRow(this.host, { kind: 'date', store: this, entered: () => this.confirm() });

  protected pickDays(values: string[]): void {
    this.finish({ values });
  }

  #renderPresets(names: string[]): TemplateResult {
    const { host, view, selection } = this;
    host[$addStyles](styles);
    const chosen = selection.values.every(Boolean) && !view.anchor && host[$presetOf](selection);
    const stop = names.find((name) => name === chosen) ?? names[0];
    const renderPreset = (preset: string): TemplateResult => {
      const values = host[$presetRange](preset);
      const isAllowed = values && isSpanAllowed(host[$rules], values[0]!, values[1]!);
      const choose = (): void => {
        if (preset === 'custom') return view.focus();
        if (!isAllowed) return;
        view.anchor = undefined;
        this.finish({ values, preset });
      };
      return html`<button
        class="preset"
        part="preset ${preset === chosen ? 'selected' : ''}"
        tabindex=${preset === stop ? 0 : -1}
        aria-pressed=${preset === chosen}
        aria-disabled=${!(isAllowed || preset === 'custom') || nothing}
        @click=${choose}
      >${presetLabel(host, preset)}</button>`;
    };
    return html`<div
      class="presets"
      part="presets"
      role="toolbar"
      aria-orientation=${this.isSheet ? 'horizontal' : 'vertical'}
      aria-label=${translate(host, strings.presets)}
      @keydown=${onPresetKey}
    >${names.map(renderPreset)}</div>`;
  }

  protected renderContent(): TemplateResult {
    const { withInputs, [$presetNames]: names } = this.host;
    return html`
      ${names.length ? this.#renderPresets(names) : nothing}
      ${this.view.render(withInputs ? this.#fields.render(withInputs === 'native') : nothing)}
    `;
  }
}
