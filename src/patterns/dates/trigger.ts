import { html, nothing, type TemplateResult } from 'lit';
import type { Aria } from '../../a11y/aria.js';
import { AriaContribution } from '../../a11y/contributed-aria.js';
import { $control } from '../../a11y/hooks.js';
import { isComposing } from '../../dom/composing.js';
import { textOf, watchContent } from '../../dom/content.js';
import { emit } from '../../dom/events.js';
import { focusedElement, hasFocusWithin } from '../../dom/tree.js';
import { unshadowed } from '../../dom/unshadowed.js';
import { afterUpgrade, awaitsUpgrade } from '../../dom/upgrade.js';
import { $byId, $isDisabled } from '../../element/hooks.js';
import { Children } from '../../element/relations.js';
import { $looksInvalid } from '../../forms/hooks.js';
import { submitImplicitly } from '../../forms/submit.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import { renderIcon } from '../../icons/render.js';
import { takesFocus } from '../../overlay/trigger.js';
import { endName, Field } from './field.js';
import { $kind, $mode, $panel, $store, $summary, $triggerLook } from './hooks.js';
import type { PickerElement } from './picker.js';
import { partRelation, type TriggerPartElement } from './trigger-part.js';

export interface TriggerLook {
  /** Whether the value is typed. */
  isInput?: boolean;
  /** Whether there is nothing to open. */
  isBare?: boolean;
  placeholder?: string;
  clearable?: boolean;
  disabled?: boolean;
}

/** What opens a picker's panel: its own box, the parts in its `trigger` slot, or any button there. */
export class PickerTrigger {
  readonly #host: PickerElement;
  readonly #parts: Children<PickerElement, TriggerPartElement>;
  readonly #fields: Field[] = [];
  #aria?: AriaContribution;
  /** What the user last opened the panel from. */
  #opener?: HTMLElement;

  constructor(host: PickerElement) {
    this.#host = host;
    this.#parts = new Children(host, partRelation);
    host.addEventListener('keydown', (event) => this.#onKeydown(event));
  }

  get parts(): readonly TriggerPartElement[] {
    return this.#parts.all;
  }

  get #slotted(): HTMLElement | null {
    return this.#host.firstElementChild && this.#host.querySelector(':scope>[slot=trigger]');
  }

  /** The page's own button. */
  get #custom(): HTMLElement | undefined {
    const slotted = this.#slotted;
    const all = slotted ? [slotted, ...unshadowed(slotted).querySelectorAll<HTMLElement>('*')] : [];
    return all.find((each) => takesFocus(each) && !this.parts.includes(each as TriggerPartElement));
  }

  /** Whether the element with the id `control` only groups what takes the focus. */
  get #isGroup(): boolean {
    return !!this.#slotted || (!!this.#host[$triggerLook].isInput && this.#host[$mode] === 'range');
  }

  /** In a group, the field that has a fault, or else the first thing that takes the focus. */
  get focusTarget(): HTMLElement | undefined {
    if (!this.#isGroup) return undefined;
    const { typed = [], values } = this.#host[$store].selection;
    const faulty = typed.findIndex((each) => each?.fault);
    const inputs = this.#fields.map(({ input }) => input).filter((input) => input.isConnected);
    const target =
      inputs[faulty < 0 ? +(!!values[0] && !values[1]) : faulty] ?? inputs[0] ?? this.parts[0] ?? this.#custom;
    return target?.shadowRoot?.getElementById('control') ?? target;
  }

  /** What has the focus again when the panel closes. */
  get opener(): HTMLElement | null {
    return this.#opener?.isConnected ? this.#opener : (this.focusTarget ?? this.#host[$control]);
  }

  get anchor(): Element {
    return this.#slotted ?? this.#host.shadowRoot!.querySelector('.box')!;
  }

  /** The words that name the picker, however the page has labelled it. */
  get name(): string {
    const control = this.#host[$control];
    const labels = control?.ariaLabelledByElements?.map((label) => textOf(label)).join(' ');
    return this.#host.label || control?.getAttribute('aria-label') || labels || this.#prompt;
  }

  get #prompt(): string {
    const host = this.#host;
    const prompts = { date: strings.selectDate, time: strings.selectTime, datetime: strings.selectDateTime };
    return translate(host, host[$mode] === 'range' ? strings.selectDateRange : prompts[host[$kind]]);
  }

  get #popupAria(): Aria {
    const popup = this.#host[$kind] === 'time' ? 'listbox' : 'dialog';
    return { 'aria-haspopup': popup, 'aria-expanded': !!this.#host[$panel].current?.isOpen };
  }

  /** What a button or a text box says of itself. `isOwn` is whether it shares a shadow root with the panel. */
  ariaOf({ isBare, isInput, disabled }: TriggerLook, isOwn: boolean): Aria {
    const host = this.#host;
    const panel = host[$panel].current;
    const state = {
      'aria-required': host.required || null,
      'aria-invalid': host[$looksInvalid] || null,
      'aria-disabled': (!isInput && (disabled || host[$isDisabled])) || null,
    };
    const controlled = panel?.isOpen && (isOwn ? (host[$byId]('list') ?? host[$byId]('panel')) : host);
    return isBare
      ? state
      : { ...state, ...this.#popupAria, role: 'combobox', 'aria-controls': controlled ? [controlled] : null };
  }

  get controlAria(): Aria {
    return this.#isGroup ? { role: 'group', 'aria-invalid': null } : this.ariaOf(this.#host[$triggerLook], true);
  }

  field(index: number): Field {
    const host = this.#host;
    const entered = (): void => {
      host[$panel].current?.close();
      submitImplicitly(host);
    };
    const kind = host[$kind] === 'time' ? 'time' : 'date';
    return (this.#fields[index] ??= new Field(host, { kind, store: host[$store], index, entered }));
  }

  #clear(): void {
    this.#host[$store].pick({ values: [] });
    emit(this.#host, 'clear');
  }

  #onKeydown(event: KeyboardEvent): void {
    const host = this.#host;
    const { key } = event;
    const path = event.composedPath();
    const target = path[0] as HTMLElement;
    const panel = host[$panel].current;
    if (host[$isDisabled] || event.defaultPrevented || isComposing(event) || event.ctrlKey || event.metaKey) return;
    if (path.includes(host[$byId]('panel')!)) return;
    if (key === 'Tab') return panel?.close();
    if (panel?.isOpen) return panel.onTriggerKey(event);

    const isButton = target.classList.contains('trigger');
    const { selection } = host[$store];
    const canClear = host.clearable || this.parts.some((part) => part.clearable);
    if (isButton && canClear && /^(Backspace|Delete)$/.test(key) && selection.values.some(Boolean))
      return this.#clear();
    // The arrow keys of a native date input step its parts.
    const isArrow = /^Arrow(Down|Up)$/.test(key) && (event.altKey || (target as HTMLInputElement).type !== 'date');
    if (host[$triggerLook].isBare || !(isArrow || (isButton && /^(Enter| )$/.test(key)))) return;
    event.preventDefault();
    this.#opener = target;
    host.showPicker();
  }

  /** A click in a text box leaves the focus there, so that the user can go on to type. */
  #open(opener: HTMLElement | undefined, isTyping: boolean): void {
    this.#opener = opener;
    const focused = focusedElement();
    this.#host[$panel].run((panel) => {
      // By the time that the panel's code has come, the user may have gone on to another control.
      if (focusedElement() !== focused && !hasFocusWithin(this.#host)) return;
      if (isTyping) panel.openBesideText();
      else if (panel.isOpen) panel.close();
      else panel.open(true);
    });
  }

  #onSlotClick(event: Event): void {
    const path = event.composedPath();
    const custom = this.#custom;
    const isOnPart = this.parts.some((part) => path.includes(part));
    if (event.defaultPrevented || isOnPart || (this.parts.length && !path.includes(custom!))) return;
    // A native button would otherwise submit its form.
    event.preventDefault();
    this.#open(custom, false);
  }

  /** The box of the picker or of a part, around text boxes or else around a button. */
  renderBox(look: TriggerLook, inputs?: unknown, isGroup = false): TemplateResult {
    const host = this.#host;
    const disabled = look.disabled || host[$isDisabled];
    const { values, typed } = host[$store].selection;
    const summary = inputs ? '' : host[$summary];
    const canClear = (look.clearable || host.clearable) && !disabled && (values.some(Boolean) || typed?.some(Boolean));
    const onClick = (event: Event): void => {
      if (disabled || event.defaultPrevented) return;
      const target = event.target as HTMLElement;
      const isTyping = target instanceof HTMLInputElement;
      const control = isTyping
        ? target
        : (event.currentTarget as Element).querySelector<HTMLElement>('input,.trigger')!;
      if (target.closest('.action')) {
        control.focus();
        return this.#clear();
      }
      // A native date input would open the browser's own picker.
      if (isTyping) event.preventDefault();
      if (!look.isBare) this.#open(control, isTyping);
    };
    return html`<div class="box" part="box" id=${isGroup ? 'control' : nothing} @click=${onClick}>
      ${renderIcon(host, host[$kind] === 'time' ? 'clock' : 'calendar', 'micro')}
      ${
        inputs ??
        html`<div id="control" class="trigger" part="control" tabindex=${disabled ? nothing : 0}>
          <span class=${summary ? nothing : 'placeholder'}>${summary || look.placeholder || host.placeholder || this.#prompt}</span>
        </div>`
      }
      ${
        canClear
          ? html`<button class="action" part="clear" tabindex="-1" aria-label=${translate(host, strings.clear)}>
              ${renderIcon(host, 'x-mark', 'micro', 'clear-icon')}
            </button>`
          : nothing
      }
    </div>`;
  }

  render(): TemplateResult {
    const host = this.#host;
    const look = host[$triggerLook];
    watchContent(host, host);
    if (this.#slotted)
      return html`<div id="control"><slot name="trigger" @click=${(event: Event) => this.#onSlotClick(event)}></slot></div>`;
    if (!look.isInput) return this.renderBox(look);
    const shared = { placeholder: host.placeholder, disabled: host[$isDisabled] };
    if (host[$mode] !== 'range') return this.renderBox(look, this.field(0).render({ ...shared, id: 'control' }));
    const [start, end] = [0, 1].map((index) =>
      this.field(index).render({ ...shared, aria: { ...this.ariaOf(look, true), 'aria-label': endName(host, index) } }),
    );
    return this.renderBox(look, html`${start}<span class="placeholder" aria-hidden="true">–</span>${end}`, true);
  }

  /** Call after each render of the picker. */
  rendered(): void {
    for (const part of this.parts) part.requestUpdate();
    // Until it is defined, a button of ours cannot be told from a wrapper.
    const late = this.#slotted && [...this.#host.querySelectorAll('*')].find(awaitsUpgrade);
    if (late) afterUpgrade(late, () => this.#host.requestUpdate());
    const custom = this.#custom;
    if (custom || this.#aria) (this.#aria ??= new AriaContribution()).set(custom, this.#popupAria);
  }
}
