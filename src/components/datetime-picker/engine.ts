import { html, nothing, type TemplateResult } from 'lit';
import { $addStyles } from '../../element/hooks.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { DialogPanel } from '../../patterns/dates/dialog-panel.js';
import { FieldRow } from '../../patterns/dates/field-row.js';
import { endName } from '../../patterns/dates/field.js';
import { $rules } from '../../patterns/dates/hooks.js';
import { dayOf, readIso, timeOf } from '../../patterns/dates/iso.js';
import { faultOf, isAllowed, isUnavailable, misreadingMessage } from '../../patterns/dates/rules.js';
import type { Selection, Store } from '../../patterns/dates/selection.js';
import { nearestTime, TimeList, timesBetween } from '../../patterns/dates/time-list.js';
import type { FluxDatetimePicker } from './datetime-picker.js';
import styles from './engine.css';

/** A draft's value may lack its day or its time. */
const join = (day: string, time: string): string => (day || time ? `${day}T${time}` : '');

export class Engine extends DialogPanel<FluxDatetimePicker> {
  readonly #lists: TimeList[];
  readonly #fields: FieldRow;

  constructor(host: FluxDatetimePicker) {
    super(host);
    host[$addStyles](styles);
    this.#lists = [0, 1].map((index) => this.#createList(index));
    this.#fields = new FieldRow(host, { kind: 'time', store: this.#timeStore(), entered: () => this.confirm() });
  }

  get #isRange(): boolean {
    return this.host.mode === 'range';
  }

  get #times(): string[] {
    return timesBetween(this.host, this.host[$rules].hours!);
  }

  protected override get confirms(): boolean {
    return super.confirms || this.#isRange || this.host.time === 'input';
  }

  protected override get fault(): string | undefined {
    const { host, selection } = this;
    const { values, typed } = selection;
    if (typed?.some((each) => each?.fault) || values.some((value) => value && !timeOf(value)))
      return misreadingMessage(host, 'time', 'unreadable');
    if (values.some((value) => value && !dayOf(value))) return translate(host, strings.selectDate);
    return faultOf(host, host[$rules], selection)?.[1];
  }

  /** The draft, as the time fields see it. */
  #timeStore(): Store {
    const read = (): Selection => ({ ...this.selection, values: this.selection.values.map((value) => timeOf(value)) });
    return {
      get selection() {
        return read();
      },
      edit: ({ values, typed }) =>
        this.edit({
          typed,
          values: Array.from(values, (time = '', at) => join(dayOf(this.selection.values[at]), time)),
        }),
      commit: () => this.commit(),
    };
  }

  /** The day that a time at this index would go with. A time that is chosen first goes with the calendar's own day. */
  #dayAt(index: number): string {
    return this.view.anchor ?? (dayOf(this.selection.values[index]) || (this.#isRange ? '' : this.view.focused));
  }

  #createList(index: number): TimeList {
    const { host } = this;
    return new TimeList(host, {
      id: `times-${index}`,
      isShown: () => this.isOpen,
      times: () => this.#times,
      test: () => {
        const [rules, day] = [host[$rules], this.#dayAt(index)];
        return (time) => (day ? isAllowed(rules, join(day, time)) : !isUnavailable(rules, time));
      },
      chosen: () => [timeOf(this.selection.values[index])],
      choose: (time) => {
        this.view.endRange();
        this.finish({ values: Object.assign([...this.selection.values], { [index]: join(this.#dayAt(index), time) }) });
      },
    });
  }

  /** A day is closed if the list would have no time to offer on it. */
  protected override dayTest(): ((day: string) => boolean) | undefined {
    const [rules, times] = [this.host[$rules], this.#times];
    return this.host.time === 'list' ? (day) => times.some((time) => isAllowed(rules, join(day, time))) : undefined;
  }

  /** A day keeps the time that there is, or gets the default. If that is not to be had, it gets the nearest that is. */
  #timeFor(day: string, index: number): string {
    const { host, selection } = this;
    if (selection.typed?.[index]?.fault) return '';
    const rules = host[$rules];
    const open = this.#times.filter((time) => isAllowed(rules, join(day, time)));
    const wanted =
      timeOf(selection.values[index]) ||
      readIso(host.defaultTime.split('/')[index] ?? '', 'time') ||
      (index ? open.at(-1) : nearestTime(open, readIso(host.openTo, 'time') || '00:00')) ||
      '00:00';
    const isKept = host.time === 'input' || isAllowed(rules, join(day, wanted));
    return isKept ? wanted : (nearestTime(open, wanted) ?? wanted);
  }

  protected pickDays(days: string[]): void {
    this.edit({ values: days.map((day, index) => join(day, this.#timeFor(day, index))), typed: this.selection.typed });
    this.commit();
    void this.host.updateComplete.then(() => this.#revealTimes());
  }

  #revealTimes(): void {
    for (const list of this.#lists) list.reveal(false);
  }

  protected override toggled(open: boolean): void {
    super.toggled(open);
    if (open) this.#revealTimes();
  }

  #renderList(list: TimeList, index: number): TemplateResult {
    const { host } = this;
    const name = this.#isRange ? endName(host, index, 'time') : translate(host, strings.time);
    list.update();
    return html`<div class="column">
      <div class="caption" aria-hidden="true">${name}</div>
      <div
        id="times-${index}"
        class="times"
        role="listbox"
        tabindex="0"
        aria-label=${name}
        @keydown=${(event: KeyboardEvent) => list.handleKey(event)}
        @focus=${({ target }: Event) => (target as Element).matches(':focus-visible') && list.reveal(true)}
        @blur=${() => list.deactivate()}
      >${list.rows}</div>
    </div>`;
  }

  protected renderContent(): TemplateResult {
    const isTyped = this.host.time === 'input';
    const calendar = this.view.render(isTyped ? this.#fields.render() : nothing);
    if (isTyped) return calendar;
    const lists = this.#lists.slice(0, this.#isRange ? 2 : 1).map((list, index) => this.#renderList(list, index));
    return html`${calendar}<div class="columns" part="times">${lists}</div>`;
  }
}
