import { defaultsOf } from '../../forms/values.js';
import { toValues } from '../../list/choices.js';
import { entryOf, type Entries, type Entry } from '../../list/entries.js';
import { $isNative, $listsAll } from './hooks.js';
import { adoptOption, ownSelected, setOwnSelected } from './option-state.js';
import type { FluxSelect } from './select.js';

/** A chosen value that no option has: one that has yet to come, or one whose option, `last`, has gone. */
interface Absent {
  last?: Entry;
}

/** The entry of an option that is not on the page. */
const standIn = (textContent: string, value: string): Entry =>
  entryOf(Object.assign(document.createElement('option'), { textContent, value }));

/**
 * Which options of a select are chosen, by the HTML standard's rules. Since a binding does not set the value again as
 * the options change, there is one more: a value that was given is chosen as soon as an option has it.
 */
export class Selection {
  /** Who last had a say. Until someone has, the markup decides. */
  source?: 'user' | 'script';

  readonly #host: FluxSelect;
  readonly #entries: Entries;
  /** The options and the select's settings when they were last read. */
  #read?: readonly Entry[];
  #settings?: string;
  #known = new Map<Element, Entry>();
  #picked = new Set<Element>();
  #absent = new Map<string, Absent>();
  /** The options whose `selected` attribute no longer has a say. */
  #dirty = new WeakSet<Element>();
  /** The option that is chosen only because it was first. */
  #first?: Element;
  /** What a script last assigned. A framework may give a list before it sets `multiple`. */
  #assigned?: string[];
  #chosen?: Entry[];

  constructor(host: FluxSelect, entries: Entries) {
    this.#host = host;
    this.#entries = entries;
  }

  /** The chosen entries, in the order of the list. */
  get chosen(): Entry[] {
    const all = this.#update();
    // The options are only those that a server found for the query, so a value stands without one.
    const standing = (): Entry[] =>
      [...this.#absent].flatMap(([value, { last }]) => (value ? (last ?? standIn(value, value)) : []));
    return (this.#chosen ??= [
      ...all.filter((entry) => this.#picked.has(entry.element)),
      ...(this.#host[$listsAll] ? [] : standing()),
    ]);
  }

  /** The chosen values, then those that wait for their option. */
  get values(): string[] {
    const chosen = this.chosen.map((entry) => entry.value);
    const absent = [...this.#absent].flatMap(([value, { last }]) => (last && !this.#host.multiple ? [] : value));
    return [...new Set([...chosen, ...absent])];
  }

  has(option: Element): boolean {
    this.#update();
    return this.#picked.has(option);
  }

  /** Whether it is chosen with no one having had a say, or else is marked `selected`. */
  isDefault(option: Element): boolean {
    this.#update();
    return this.source ? option.hasAttribute('selected') : this.#picked.has(option);
  }

  /** Chooses by value. `labels` are what to show for values that no option has. */
  assign(values: unknown, labels: (string | undefined)[] = []): void {
    this.#update();
    const before = [...this.#picked].map((option) => this.#known.get(option)!);
    const shown = new Map(this.chosen.map((entry) => [entry.value, entry]));
    for (const { last } of this.#absent.values())
      if (last && !this.#known.has(last.element)) setOwnSelected(last.element, false);
    this.#await((this.#assigned = toValues(values)));
    for (const [at, [value, absent]] of [...this.#absent].entries()) {
      if (!this.#host[$listsAll]) absent.last = labels[at] ? standIn(labels[at], value) : shown.get(value);
    }
    this.source = 'script';
    this.#clear();
    // Of options that share a value, the one that was chosen stays so.
    for (const entry of this.#take([...before, ...this.#read!])) this.#choose(entry.element, true);
  }

  /** Chooses these very options, or with `chosen` false gives them up. */
  pick(options: readonly Element[], chosen: boolean, source: 'user' | 'script'): void {
    this.#update();
    this.source = source;
    this.#assigned = undefined;
    const hadChoice = this.#picked.size;
    for (const option of options.filter((each) => this.#known.has(each))) {
      this.#dirty.add(option);
      if (chosen && !this.#host.multiple) this.#absent.clear();
      if (chosen) this.#choose(option, true);
      else this.#drop(option);
    }
    if (!chosen && source === 'script' && (hadChoice || !this.#absent.size)) this.#fallBack();
  }

  /** Lets the markup decide again. */
  reset(): void {
    this.#update();
    this.source = this.#assigned = undefined;
    this.#dirty = new WeakSet();
    this.#settings = undefined;
    this.#update();
  }

  /** Whether an option's coming or going can change what is chosen. */
  concerns(option: Element, value: string): boolean {
    const hasNoChoice = this.#takesFirst && !this.#picked.size && !this.#isWaiting;
    return hasNoChoice || this.#picked.has(option) || this.#absent.has(value) || ownSelected(option);
  }

  /** Whether the first option is chosen when no other is, as in a native select. */
  get #takesFirst(): boolean {
    const host = this.#host;
    return host[$isNative] && !host.multiple && !host.placeholder;
  }

  #choose(option: Element, isDirty = false): void {
    if (!this.#host.multiple) this.#clear();
    if (isDirty) this.#dirty.add(option);
    this.#picked.add(option);
    setOwnSelected(option, true);
    this.#chosen = undefined;
  }

  #drop(option: Element): void {
    if (option === this.#first) this.#first = undefined;
    this.#picked.delete(option);
    setOwnSelected(option, false);
    this.#chosen = undefined;
  }

  #clear(): void {
    for (const option of this.#picked) this.#drop(option);
    this.#chosen = undefined;
  }

  #await(values: string[]): void {
    this.#absent = new Map(values.slice(0, this.#host.multiple ? undefined : 1).map((value) => [value, {}]));
  }

  /** The entries that have an absent value, which so is absent no more. */
  #take(entries: readonly Entry[]): Entry[] {
    return this.#absent.size ? entries.filter((entry) => this.#absent.delete(entry.value)) : [];
  }

  /** Whether a value that no option has keeps the first option from being chosen. */
  get #isWaiting(): boolean {
    return [...this.#absent.values()].some(({ last }) => !last || !this.#host[$listsAll]);
  }

  #fallBack(): void {
    const first =
      !this.#picked.size && !this.#isWaiting && this.#takesFirst && this.#read!.find((entry) => !entry.disabled);
    if (!first) return;
    this.#choose(first.element);
    this.#first = first.element;
  }

  /** Takes in what the page has changed since the last reading. */
  #update(): readonly Entry[] {
    const { all } = this.#entries;
    const host = this.#host;
    const settings = [host.multiple, host[$listsAll], this.#takesFirst, host.getAttribute('value') ?? false].join();
    if (all !== this.#read) this.#followOptions(all, settings === this.#settings);
    if (settings !== this.#settings) this.#followSettings();
    this.#settings = settings;
    return all;
  }

  #followSettings(): void {
    this.#chosen = undefined;
    if (this.#first && !this.#takesFirst) this.#drop(this.#first);
    if (!this.source) {
      const defaults = defaultsOf(this.#host, this.#host.multiple);
      this.#clear();
      this.#await(defaults ?? []);
      const chosen = defaults ? this.#take(this.#read!) : this.#read!.filter((entry) => entry.defaultChecked);
      for (const { element } of chosen) this.#choose(element);
    } else if (!this.#host.multiple) {
      const kept = this.#read!.find(({ element }) => this.#picked.has(element));
      if (kept && this.#picked.size > 1) this.#choose(kept.element);
    } else if (this.#assigned) {
      this.#await(this.#assigned);
      for (const { element } of this.#take(this.#read!)) this.#choose(element, true);
    }
    this.#fallBack();
  }

  #followOptions(all: readonly Entry[], isSettled: boolean): void {
    const before = this.#known;
    this.#read = all;
    this.#known = new Map(all.map((entry) => [entry.element, entry]));
    this.#chosen = undefined;
    const hadChoice = this.#picked.size;
    this.#noteLosses(before);
    const claims = all.filter((entry) => this.#claims(entry, before.get(entry.element)));

    const { multiple, [$listsAll]: listsAll } = this.#host;
    const isAwaited = [...this.#absent].some(([value, { last }]) => value && !last);
    const found = this.#take(all);
    // A script's value outranks a mark that comes with its option. A server's search results never change the choice.
    const holds = listsAll
      ? isAwaited || (found.length && this.source !== 'user')
      : this.source && (hadChoice || this.#absent.size || found.length);
    const winners = multiple ? [...claims, ...found] : holds || !claims.length ? found : claims;
    for (const { element } of claims) setOwnSelected(element, false);
    for (const { element } of winners) this.#choose(element);
    if (!multiple && winners.length) this.#absent.clear();

    const cameOrWent = before.size !== all.length || all.some((entry) => !before.has(entry.element));
    if (isSettled && (cameOrWent || hadChoice || !this.source)) this.#fallBack();
  }

  /** A chosen option may have gone, or a morph may have made another of it. */
  #noteLosses(before: Map<Element, Entry>): void {
    const changed = this.#read!.filter(({ element, value }) => (before.get(element)?.value ?? value) !== value);
    const { [$listsAll]: listsAll } = this.#host;
    const isGiven = !!this.source || this.#host.hasAttribute('value');
    for (const option of this.#picked) {
      const [last, now] = [before.get(option)!, this.#known.get(option)];
      const isRenamed = listsAll && changed.length === 1 && !this.#read!.some((entry) => entry.value === last.value);
      if (now && (now.value === last.value || !isGiven || option === this.#first || isRenamed)) continue;
      if (option !== this.#first && (isGiven || !listsAll)) this.#absent.set(last.value, { last });
      // One that has gone stays selected by its own account.
      if (now) this.#drop(option);
      else this.#picked.delete(option);
    }
    if (!this.#picked.has(this.#first!)) this.#first = undefined;
  }

  /** Whether an option has come as a selected one, or has just been marked so. One that lost its mark is given up. */
  #claims({ element, defaultChecked }: Entry, before?: Entry): boolean {
    const marksCount = !!this.source || !this.#host.hasAttribute('value');
    if (before) {
      if (before.defaultChecked === defaultChecked || this.#dirty.has(element) || !marksCount) return false;
      if (!defaultChecked) this.#drop(element);
      return defaultChecked;
    }
    adoptOption(element);
    const selected = ownSelected(element);
    if (selected === defaultChecked) return selected && marksCount;
    this.#dirty.add(element);
    if (selected) this.source ??= 'script';
    return selected;
  }
}
