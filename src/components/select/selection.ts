import { defaultsOf } from '../../forms/values.js';
import { Choices } from '../../list/choices.js';
import { entryOf, type Entries, type Entry } from '../../list/entries.js';
import { $isNative } from './hooks.js';
import type { FluxSelect } from './select.js';

/**
 * Which options of a select are chosen. A script's value is kept until its option arrives. A user's choice gives way,
 * as in a native select, when its option goes or the page marks another as `selected`.
 */
export class Selection {
  /** Whether a user or a script has had a say. */
  isDirty = false;

  readonly #host: FluxSelect;
  readonly #entries: Entries;
  readonly #choices: Choices<Entry>;
  /** The entry that each value last stood for. It tells duplicates apart, and outlasts a server's search results. */
  #known = new Map<string, Entry>();
  #byUser = false;
  #read?: readonly Entry[];
  #marked: Entry[] = [];
  #byValue = new Map<string, Entry[]>();
  /** The last answer, and the select's settings when it was worked out. */
  #chosen?: Entry[];
  #basis?: string;

  constructor(host: FluxSelect, entries: Entries) {
    this.#host = host;
    this.#entries = entries;
    this.#choices = new Choices(
      () => this.#marked,
      () => host.multiple,
      () => defaultsOf(host, host.multiple),
    );
  }

  #index(): readonly Entry[] {
    const { all } = this.#entries;
    if (all === this.#read) return all;
    const before = new Set(this.#marked.map((entry) => entry.element));
    this.#read = all;
    this.#chosen = undefined;
    this.#marked = all.filter((entry) => entry.defaultChecked);
    this.#byValue = new Map();
    for (const entry of all) {
      if (!this.#byValue.get(entry.value)?.push(entry)) this.#byValue.set(entry.value, [entry]);
    }
    const marksAnother = this.#marked.some((entry) => !before.has(entry.element));
    if (marksAnother && this.#byUser && this.#host.filter && !this.#host.multiple) this.reset();
    return all;
  }

  #resolve(value: string): Entry | undefined {
    const known = this.#known.get(value);
    const present = this.#byValue.get(value);
    if (present) return present.find((entry) => entry.element === known?.element) ?? present[0];
    // The options are only those that a server found for the query, so the value stands without one.
    return this.#host.filter || !value ? undefined : (known ?? entryOf(new Option(value, value)));
  }

  /** Whether the first option is chosen when no other is, as in a native select. */
  get #takesFirst(): boolean {
    const { multiple, placeholder } = this.#host;
    const isNative = this.#host[$isNative];
    return isNative && !multiple && !placeholder;
  }

  /** The chosen entries, in the order of the list. */
  get chosen(): Entry[] {
    const all = this.#index();
    const { multiple, filter } = this.#host;
    const basis = `${multiple}${filter}${this.#takesFirst}`;
    if (this.#chosen && basis === this.#basis) return this.#chosen;
    this.#basis = basis;
    const { given, values } = this.#choices;
    let chosen = given ? values.slice(0, multiple ? undefined : 1).flatMap((value) => this.#resolve(value) ?? []) : [];
    if (!given || (this.#byUser && !multiple && values.length > chosen.length)) {
      chosen = this.#marked.slice(multiple ? 0 : -1);
      const first = !chosen.length && this.#takesFirst && all.find((entry) => !entry.disabled);
      if (first) chosen = [first];
    }
    this.#known = new Map(chosen.map((entry) => [entry.value, entry]));
    const rest = new Set(chosen);
    return (this.#chosen = [...all.filter((entry) => rest.delete(entry)), ...rest]);
  }

  /** The chosen values, then those that wait for their option. */
  get values(): string[] {
    const chosen = this.chosen.map((entry) => entry.value);
    const waits = this.#choices.given && (this.#host.multiple || !this.#byUser);
    return [...new Set([...chosen, ...(waits ? this.#choices.values : [])])];
  }

  set values(values: unknown) {
    this.#choices.values = values;
    this.#changed(true);
  }

  /** Whether an option's coming or going can change what is chosen. */
  concerns(option: Element, value: string): boolean {
    if (option.hasAttribute('selected') || this.#known.has(value)) return true;
    return this.#choices.given ? this.#choices.has({ value } as Entry) : this.#takesFirst && !this.#known.size;
  }

  /** Chooses these very entries, or with `chosen` false gives them up. */
  pick(entries: readonly Entry[], chosen: boolean, byUser: boolean): void {
    this.#index();
    for (const entry of entries) {
      this.#choices.set(entry, chosen);
      this.#known.set(entry.value, entry);
    }
    this.#changed(true, byUser);
  }

  reset(): void {
    this.#choices.reset();
    this.#known.clear();
    this.#changed(false);
  }

  #changed(isDirty: boolean, byUser = false): void {
    this.isDirty = isDirty;
    this.#byUser = byUser;
    this.#chosen = undefined;
  }
}
