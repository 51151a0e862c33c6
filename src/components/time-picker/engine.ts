import { html, nothing } from 'lit';
import { $control } from '../../a11y/hooks.js';
import { normalize } from '../../dom/normalize.js';
import { $addStyles } from '../../element/hooks.js';
import { $rules, $store, $trigger, $triggerLook } from '../../patterns/dates/hooks.js';
import { PickerPanel } from '../../patterns/dates/panel.js';
import { isAllowed, isBetween } from '../../patterns/dates/rules.js';
import { toggled } from '../../patterns/dates/selection.js';
import { TimeList, timesBetween } from '../../patterns/dates/time-list.js';
import styles from './engine.css';
import type { FluxTimePicker } from './time-picker.js';

export class Engine extends PickerPanel<FluxTimePicker> {
  readonly #list: TimeList;

  constructor(host: FluxTimePicker) {
    super(host);
    host[$addStyles](styles);
    this.#list = new TimeList(host, {
      id: 'list',
      isShown: () => this.isOpen,
      times: () => this.#times,
      test: () => {
        const rules = host[$rules];
        // One that has become unavailable can still be taken out of several.
        return (time) => isAllowed(rules, time) || (host.multiple && host.value.includes(time));
      },
      chosen: () => host[$store].selection.values,
      choose: (time) => this.#choose(time),
      pointer: () => host[$control],
    });
    // The list follows what is typed, and Enter then takes the text and not a row.
    host.addEventListener('beforeinput', () => requestAnimationFrame(() => this.isOpen && this.#list.reveal(false)));
  }

  /** The list starts at `min`. With `now`, it keeps to the round times. */
  get #times(): string[] {
    const { min, max } = this.host[$rules];
    const from = normalize(this.host.min) === 'now' ? '' : min;
    return timesBetween(this.host, [from, max]).filter((time) => isBetween(time, [min, max]));
  }

  #choose(time: string): void {
    const { multiple, [$store]: store } = this.host;
    store.pick({ values: multiple ? toggled(store.selection.values, time) : [time] });
    if (!multiple) this.close();
  }

  override open(takesFocus: boolean): void {
    if (!this.host[$triggerLook].isBare) super.open(takesFocus);
  }

  protected toggled(open: boolean): void {
    if (open) this.#list.reveal(false);
    else this.#list.deactivate();
  }

  protected focus(): void {
    this.host.focus();
    this.#list.reveal(true);
  }

  protected override resize(panel: HTMLElement): void {
    panel.style.minWidth = `${this.host[$trigger].anchor.getBoundingClientRect().width}px`;
  }

  onTriggerKey(event: KeyboardEvent): void {
    const { isInput } = this.host[$triggerLook];
    if (event.altKey && event.key === 'ArrowUp') return this.close();
    if (isInput && !/^(Arrow(Up|Down)|Page(Up|Down)|Enter)$/.test(event.key)) this.#list.deactivate();
    else this.#list.handleKey(event, isInput);
  }

  render(): unknown {
    const { host } = this;
    if (!this.isOpen) return this.whileClosed;
    this.#list.update();
    // A press in the list leaves the focus where it is.
    return html`<div id="panel" part="panel" popover="manual" @mousedown=${(event: Event) => event.preventDefault()}>
      <div
        id="list"
        class="times"
        role="listbox"
        tabindex="-1"
        aria-label=${host[$trigger].name}
        aria-multiselectable=${host.multiple || nothing}
      >${this.#list.rows}</div>
    </div>`;
  }
}
