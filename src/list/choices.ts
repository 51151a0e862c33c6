export interface Choice {
  readonly value: string;
  /** Whether the markup chooses it. */
  readonly defaultChecked: boolean;
}

/**
 * Which of a group's items are chosen. It holds values and not items, so a value may come before its item does.
 * Until it is set, the markup decides.
 */
export class Choices<T extends Choice> {
  #set?: Set<string>;
  #defaults?: [list: string[], set: Set<string>];

  constructor(
    readonly items: () => readonly T[],
    readonly multiple: () => boolean,
    /** The values that the group's own markup gives, which win over the items'. The same array is indexed once. */
    readonly defaults: () => string[] | undefined = () => undefined,
  ) {}

  get values(): string[] {
    if (this.#set) return [...this.#set];
    const values = this.defaults() ?? this.items().flatMap((item) => (item.defaultChecked ? item.value : []));
    return this.multiple() ? values : values.slice(-1);
  }

  /** Takes whatever a binding may hold: a list, one value, or nothing. Numbers become text. */
  set values(given: unknown) {
    const list: unknown[] = given == null ? [] : Array.isArray(given) || given instanceof Set ? [...given] : [given];
    this.#set = new Set(list.map(String));
  }

  /** Whether the group has been given values, so that the items' markup has no say. */
  get given(): boolean {
    return !!(this.#set ?? this.defaults());
  }

  has(item: T): boolean {
    if (this.#set) return this.#set.has(item.value);
    const defaults = this.defaults();
    if (!defaults) return item.defaultChecked && (this.multiple() || this.values[0] === item.value);
    if (this.#defaults?.[0] !== defaults) this.#defaults = [defaults, new Set(defaults)];
    return this.#defaults[1].has(item.value);
  }

  set(item: T, chosen: boolean): void {
    const values = (this.#set ??= new Set(this.values));
    if (chosen && !this.multiple()) values.clear();
    values[chosen ? 'add' : 'delete'](item.value);
  }

  /** Lets the markup decide again. */
  reset(): void {
    this.#set = undefined;
  }
}
