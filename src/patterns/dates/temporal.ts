import { attribute, text } from '../../element/attributes.js';
import { withOwnEditListeners } from '../../element/edit-listeners.js';
import { FluxElement } from '../../element/element.js';
import { formControl } from '../../forms/form-control.js';
import type { FormValue } from '../../forms/form-value.js';
import { $formState, $formValue, $looksInvalid, $native, $reset, $restore, $syncForm } from '../../forms/hooks.js';
import type { Validating } from '../../forms/validity.js';
import { entriesOf, forgetsState } from '../../forms/values.js';
import { $kind, $mode, $presetOf, $presetRange, $rules, $store } from './hooks.js';
import type { Kind } from './iso.js';
import { faultOf, readLimit, readUnavailable, type Rules, type Span } from './rules.js';
import type { Mode, Selection } from './selection.js';
import { missingValue, Validator } from './validator.js';
import { ValueStore } from './value-store.js';

/** Decorates a property whose attribute is a list with commas, and which also takes an array. */
const commaList = attribute((value) => value ?? '');

/** A control whose value is days or times. It holds, validates and posts that without any late code. */
export abstract class TemporalElement extends withOwnEditListeners(formControl(FluxElement)) {
  /** The value at first and after a reset. Commas part several values, and a slash the ends of a range. */
  @attribute((value) => value ?? '', { attribute: 'value' }, (value) =>
    value == null ? null : typeof value === 'object' ? JSON.stringify(value) : String(value),
  )
  defaultValue!: string;

  /** The locale of the names, the order and the digits. The default is the nearest `lang`. */
  @text() locale!: string;

  /** What cannot be chosen, with commas: days such as `2026-12-25`, or times such as `12:00` and `12:00-13:00`. */
  @commaList unavailable!: string | string[];

  /** The earliest value, as ISO text, or `today` or `now`. */
  @text() min!: string;

  /** The latest value, as ISO text, or `today` or `now`. */
  @text() max!: string;

  /** Where it opens while there is no value, as ISO text. The default is the present. */
  @text() openTo!: string;

  readonly [$store] = new ValueStore(this);

  readonly #validator = new Validator();
  #unavailable: [attribute: string, spans: Span[]] = ['', []];

  abstract get [$kind](): Kind;

  abstract get [$mode](): Mode;

  get [$rules](): Rules {
    const [kind, list] = [this[$kind], String(this.unavailable)];
    if (this.#unavailable[0] !== list) this.#unavailable = [list, readUnavailable(this, list)];
    const [min, max] = [readLimit(this, 'min', kind), readLimit(this, 'max', kind)];
    const { minRange, maxRange } = this as Pick<Rules, 'minRange' | 'maxRange'>;
    return { kind, mode: this[$mode], min, max, minRange, maxRange, unavailable: this.#unavailable[1] };
  }

  /** The ends of a preset, for a control that has them. */
  [$presetRange](_preset: string): string[] | undefined {
    return undefined;
  }

  /** The `preset` of a range's value. With `undefined`, the value has no such member. */
  [$presetOf](_selection: Selection): string | null | undefined {
    return undefined;
  }

  get [$native](): Validating {
    return this.#validator;
  }

  override [$syncForm](): void {
    const { selection, isEmpty } = this[$store];
    const fault = faultOf(this, this[$rules], selection);
    this.#validator.fault = fault ?? (this.required && isEmpty ? missingValue() : undefined);
    super[$syncForm]();
  }

  /** Text that was left unread shows as invalid also where there is no place for the message. */
  override get [$looksInvalid](): boolean {
    const { isEditing, selection } = this[$store];
    return super[$looksInvalid] || (!isEditing && !!selection.typed?.some(Boolean));
  }

  [$formValue](): FormValue {
    const { name } = this;
    const { values } = this[$store].selection;
    if (this[$mode] === 'single') return values[0] ?? '';
    if (this[$mode] === 'multiple') return entriesOf(name, values);
    const entries = new FormData();
    if (name) ['start', 'end'].forEach((key, at) => entries.append(`${name}[${key}]`, values[at]!));
    return entries;
  }

  override [$formState](): FormValue {
    const { given } = this[$store];
    return given && !forgetsState(this) ? JSON.stringify(given) : null;
  }

  [$reset](): void {
    this[$store].reset();
  }

  [$restore](state: FormValue): void {
    if (typeof state !== 'string') return;
    if (state.startsWith('{"')) this[$store].reset(JSON.parse(state) as Selection);
    else this[$store].value = state;
  }
}
