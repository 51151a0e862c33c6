import { nothing, type TemplateResult } from 'lit';
import { submitImplicitly } from '../../forms/submit.js';
import { FieldRow } from '../../patterns/dates/field-row.js';
import { $mode, $store } from '../../patterns/dates/hooks.js';
import { MonthView } from '../../patterns/dates/month-view.js';
import { monthCount, openingDay } from '../../patterns/dates/props.js';
import type { FluxCalendar } from './calendar.js';

export class Engine {
  readonly #host: FluxCalendar;
  readonly #view: MonthView;
  readonly #fields: FieldRow;
  /** Where it opened. Until the user has been in it, it follows what decides that. */
  #opening?: string;

  constructor(host: FluxCalendar) {
    const store = host[$store];
    this.#host = host;
    this.#fields = new FieldRow(host, { kind: 'date', store, entered: () => submitImplicitly(host) });
    this.#view = new MonthView(host, {
      days: () => store.selection.values,
      pick: (values) => store.pick({ values }),
      months: () => monthCount(host),
    });
    // A range that was only begun would show one day and post others.
    host.addEventListener('blur', () => document.hasFocus() && this.#view.endRange());
    for (const type of ['focusin', 'pointerdown', 'click'])
      host.addEventListener(type, () => (this.#opening = undefined), true);
    this.#opening = openingDay(host);
    this.#view.announceDays();
  }

  #followOpening(): void {
    const [view, opening] = [this.#view, openingDay(this.#host)];
    if (!this.#opening || this.#opening === opening) return;
    const [before] = view.extent;
    this.#opening = opening;
    view.restart();
    if (view.extent[0] !== before) queueMicrotask(() => view.announceDays());
  }

  /** Forgets a range that has only been begun. */
  dropRange(): void {
    this.#view.anchor = undefined;
  }

  focus(): void {
    const faulty = this.#host.shadowRoot!.querySelector<HTMLElement>('input[aria-invalid]');
    if (faulty) faulty.focus();
    else this.#view.focus();
  }

  render(): TemplateResult {
    const host = this.#host;
    this.#followOpening();
    const hasInputs = host.withInputs && !host.static && host[$mode] !== 'multiple';
    return this.#view.render(hasInputs ? this.#fields.render(host.withInputs === 'native') : nothing);
  }
}
