import { applyAria, type Aria } from '../../a11y/aria.js';
import { isComposing } from '../../dom/composing.js';
import { afterDispatch } from '../../dom/events.js';
import { LateCode } from '../../dom/late-code.js';
import { interceptInput } from '../../forms/native.js';
import * as strings from '../../i18n/en.js';
import { localeOf, translate } from '../../i18n/translate.js';
import { formatterFor, formatValue } from './format.js';
import { $mode } from './hooks.js';
import { readIso } from './iso.js';
import type { Reading, Store, Typed } from './selection.js';
import type { TemporalElement } from './temporal.js';

const readers = new LateCode(() => import('./readers.js'));

export interface FieldOptions {
  kind: 'date' | 'time';
  store: Store;
  /** Which of the store's values it edits. */
  index: number;
  /** Runs after Enter has ended an edit. */
  entered?(): void;
}

export interface FieldLook {
  /** Whether it is the browser's own date input. */
  native?: boolean;
  id?: string;
  placeholder?: string;
  disabled?: boolean;
  aria?: Aria;
}

/**
 * A box in which a day or a time is typed. The store follows each key, so a form never posts what the box no longer
 * shows. The edit ends, and the page hears of it, when the user leaves or presses Enter: `1/8/20` may be on its way to
 * `1/8/2025`.
 */
export class Field {
  readonly input = document.createElement('input');
  readonly #host: TemporalElement;
  readonly #options: FieldOptions;

  constructor(host: TemporalElement, options: FieldOptions) {
    this.#host = host;
    this.#options = options;
    const { input } = this;
    input.setAttribute('part', 'control');
    input.autocomplete = 'off';
    input.spellcheck = false;
    interceptInput(input, (event) => {
      event.stopImmediatePropagation();
      this.#read();
      if (/^insertFrom/.test((event as InputEvent).inputType)) this.#readRange();
    });
    input.addEventListener('focus', () => this.#isNative || void readers.load(host));
    input.addEventListener('blur', () => this.#commit());
    // A native date input fires `change` at each digit of the year.
    input.addEventListener('change', () => (this.#isNative && input.matches(':focus')) || this.#commit());
    input.addEventListener('keydown', (event) => this.#onKeydown(event));
  }

  get #isNative(): boolean {
    return this.input.type === 'date';
  }

  get #typed(): Typed | undefined {
    return this.#options.store.selection.typed?.[this.#options.index];
  }

  #read(): void {
    const { input } = this;
    const { kind, store, index } = this.#options;
    const text = input.value;
    const read = this.#isNative ? undefined : readers.module?.[kind === 'date' ? 'readDate' : 'readTime'];
    const reading: Reading = read?.(text, localeOf(this.#host)) ?? { value: readIso(text, kind) };
    const isBlank = !text.trim() && !input.validity.badInput;
    const [values, typed] = [[...store.selection.values], [...(store.selection.typed ?? [])]];
    values[index] = reading.value;
    typed[index] = { text, fault: reading.value || isBlank ? undefined : (reading.fault ?? 'unreadable') };
    store.edit({ values, typed });
    if (!read && !this.#isNative) readers.whenLoaded(this.#host, this.#catchUp);
  }

  /** A whole range in either box fills both. It is not tried at each key, which would take the text from the user. */
  #readRange(): void {
    const { kind, store } = this.#options;
    const typed = this.#typed;
    if (!typed?.fault || kind !== 'date' || this.#host[$mode] !== 'range') return;
    const values = readers.module?.readRange(typed.text, localeOf(this.#host));
    if (values) store.edit({ values });
  }

  /** Reads what was typed before the readers had come. */
  readonly #catchUp = (): void => {
    if (!this.#typed) return;
    this.#read();
    if (!this.input.matches(':focus')) this.#commit();
  };

  #commit(): void {
    // A native input that is half filled in fires no `input`.
    if (this.#isNative && this.input.validity.badInput !== !!this.#typed?.fault) this.#read();
    this.#readRange();
    this.#options.store.commit();
  }

  #onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || isComposing(event)) return;
    const finish = (): void => {
      this.#commit();
      this.#options.entered?.();
    };
    afterDispatch(event, () => {
      // Enter must not also press whatever gets the focus next.
      event.preventDefault();
      if (readers.module || this.#isNative || !this.#typed?.fault) finish();
      else void readers.load(this.#host).then(() => setTimeout(finish));
    });
  }

  /** The order of a day's parts, such as `mm/dd/yyyy`, or the shape of a time. */
  get #pattern(): string {
    if (this.#options.kind === 'time') return '--:--';
    const [year, month, day] = translate(this.#host, strings.datePattern).split(' ');
    const names: Record<string, string | undefined> = { year, month, day, era: '' };
    return formatterFor(this.#host, 'date', 'typed')
      .formatToParts(0)
      .map(({ type, value }) => names[type] ?? value)
      .join('');
  }

  /** Brings the input up to date. Without `aria`, that is left to whoever owns the element with its id. */
  render({ native, id = '', placeholder, disabled = false, aria }: FieldLook): HTMLInputElement {
    const { input } = this;
    const { kind, store, index } = this.#options;
    const value = store.selection.values[index] ?? '';
    const typed = this.#typed;
    if (!!native !== this.#isNative) Object.assign(input, { type: native ? 'date' : 'text', max: '9999-12-31' });
    Object.assign(input, { id, disabled, placeholder: placeholder || this.#pattern });
    const text = typed?.text ?? (native ? value : formatValue(this.#host, value, kind, 'typed'));
    const isStale = input.validity.badInput && !typed && !input.matches(':focus');
    if (input.value !== text || isStale) input.value = text;
    if (aria) applyAria(input, aria);
    return input;
  }
}

/** The name of the field for one end of a range. */
export function endName(host: TemporalElement, index: number, kind: 'date' | 'time' = 'date'): string {
  const names = kind === 'date' ? [strings.startDate, strings.endDate] : [strings.startTime, strings.endTime];
  return translate(host, names[index ? 1 : 0]!);
}
