import { $userEdited, $valueChanged } from '../../forms/hooks.js';
import { $kind, $mode, $presetOf, $presetRange } from './hooks.js';
import type { DateRange } from './public-types.js';
import { readSelection, settle, type Selection, type Store } from './selection.js';
import type { TemporalElement } from './temporal.js';

export type TemporalValue = string | string[] | DateRange | null;

/** A control's selection: that of its `value` attribute, until a script or the user gives it another. */
export class ValueStore implements Store {
  /** What has taken the place of the default. */
  given?: Selection;

  readonly #host: TemporalElement;
  #default?: [attribute: string | null, selection: Selection];
  /** The selection before the edit that the page has not yet been told of. */
  #before?: Selection;

  constructor(host: TemporalElement) {
    this.#host = host;
  }

  get selection(): Selection {
    if (this.given) return this.#shaped(this.given);
    const attribute = this.#host.getAttribute('value');
    if (this.#default?.[0] !== attribute) this.#default = [attribute, this.#read(attribute)];
    return this.#shaped(this.#default[1]);
  }

  #read(value: unknown): Selection {
    return readSelection(this.#host, value, this.#host[$kind]);
  }

  /** The selection with as many values as the mode has. A preset supplies the ends that are missing. */
  #shaped(selection: Selection): Selection {
    const { values, preset } = selection;
    const mode = this.#host[$mode];
    if (mode === 'multiple') return { values: [...new Set(values.filter(Boolean))] };
    const [start = '', end = ''] = values;
    if (mode === 'single') return { ...selection, values: start ? [start] : [] };
    const supplied = preset && !(start && end) ? this.#host[$presetRange](preset) : undefined;
    return { ...selection, values: supplied ?? [start, end] };
  }

  get isEmpty(): boolean {
    return !this.selection.values.some(Boolean);
  }

  /** Whether the user is in the middle of typing. */
  get isEditing(): boolean {
    return !!this.#before;
  }

  #valueOf(selection: Selection): TemporalValue {
    const mode = this.#host[$mode];
    const [start, end] = selection.values;
    if (mode === 'multiple') return [...selection.values];
    if (mode === 'single') return start ?? '';
    if (!start && !end) return null;
    const preset = this.#host[$presetOf](selection);
    return { start: start || null, end: end || null, ...(preset !== undefined && { preset }) };
  }

  #isSame(one: Selection, other: Selection): boolean {
    return JSON.stringify(this.#valueOf(one)) === JSON.stringify(this.#valueOf(other));
  }

  get value(): TemporalValue {
    return this.#valueOf(this.selection);
  }

  set value(value: unknown) {
    const [next, present] = [this.#read(value), this.selection];
    // A binding writes back what it was last told, which must not take away what the user has typed.
    const isEcho = [present, this.#before].some((known) => known && this.#isSame(known, this.#shaped(next)));
    if (!isEcho || !present.typed?.some(Boolean)) this.reset(next);
  }

  reset(selection?: Selection): void {
    this.given = selection;
    this.#before = undefined;
  }

  edit(selection: Selection): void {
    this.#before ??= this.selection;
    this.given = selection;
    this.#host[$valueChanged]();
  }

  commit(): void {
    const before = this.#before;
    if (!before) return;
    this.reset(settle(this.given!));
    this.#host[this.#isSame(before, this.selection) ? $valueChanged : $userEdited]();
  }

  /** An edit of one step. */
  pick(selection: Selection): void {
    this.edit(selection);
    this.commit();
  }
}
