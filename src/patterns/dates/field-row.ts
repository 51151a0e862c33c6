import { html, type TemplateResult } from 'lit';
import { $isDisabled } from '../../element/hooks.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { endName, Field, type FieldOptions } from './field.js';
import { $mode } from './hooks.js';
import type { TemporalElement } from './temporal.js';

/** The text boxes beside a calendar: one, or two for a range. */
export class FieldRow {
  readonly #host: TemporalElement;
  readonly #options: Omit<FieldOptions, 'index'>;
  readonly #fields: Field[] = [];

  constructor(host: TemporalElement, options: Omit<FieldOptions, 'index'>) {
    this.#host = host;
    this.#options = options;
  }

  render(native = false): TemplateResult {
    const host = this.#host;
    const { kind, store } = this.#options;
    const isRange = host[$mode] === 'range';
    const inputs = (isRange ? [0, 1] : [0]).map((index) => {
      const field = (this.#fields[index] ??= new Field(host, { ...this.#options, index }));
      const name = isRange
        ? endName(host, index, kind)
        : translate(host, kind === 'date' ? strings.date : strings.time);
      const isFaulty = !!store.selection.typed?.[index]?.fault && !field.input.matches(':focus');
      const aria = { 'aria-label': name, 'aria-invalid': isFaulty || null };
      return field.render({ native, aria, disabled: host[$isDisabled] });
    });
    return html`<div class="fields" part="inputs">${inputs}</div>`;
  }
}
