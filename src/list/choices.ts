export interface Choice {
  readonly value: string;
  /** Whether the markup chooses it. */
  readonly defaultChecked: boolean;
}

/** Takes whatever a binding may hold: a list, one value, or nothing. Numbers become text. */
export const toValues = (given: unknown): string[] =>
  (given == null ? [] : Array.isArray(given) || given instanceof Set ? [...given] : [given]).map(String);

/** The values that stand for a boolean among radios, as in Alpine. */
const spellings = { true: ['true', '1', 'on', 'yes'], false: ['false', '0', 'off', 'no'] };

/**
 * Which of a group's items are chosen. It holds values and not items, so a value may come before its item does.
 * Until it is set, the markup decides.
 */
export class Choices<T extends Choice> {
  #set?: Set<string>;
  #spellings?: string[];
  #defaults?: [list: string[], set: Set<string>];

  constructor(
    readonly items: () => readonly T[],
    readonly multiple: () => boolean,
    /** The values that the group's own markup gives, which win over the items'. The same array is indexed once. */
    readonly defaults: () => string[] | undefined = () => undefined,
  ) {}

  get values(): string[] {
    this.#spell();
    if (this.#set) return [...this.#set];
    const values = this.defaults() ?? this.items().flatMap((item) => (item.defaultChecked ? item.value : []));
    return this.multiple() ? values : values.slice(-1);
  }

  set values(given: unknown) {
    this.#set = new Set(toValues(given));
    this.#spellings = typeof given === 'boolean' && !this.multiple() ? spellings[`${given}`] : undefined;
  }

  /** A boolean takes the spelling of an item, once there is one. */
  #spell(): void {
    const spelled = this.#spellings?.find((value) => this.items().some((item) => item.value === value));
    if (spelled) this.values = spelled;
  }

  /** Whether the group has been given values, so that the items' markup has no say. */
  get given(): boolean {
    return !!(this.#set ?? this.defaults());
  }

  has(item: T): boolean {
    this.#spell();
    if (this.#set) return this.#set.has(item.value);
    const defaults = this.defaults();
    if (!defaults) return item.defaultChecked && (this.multiple() || this.values[0] === item.value);
    if (this.#defaults?.[0] !== defaults) this.#defaults = [defaults, new Set(defaults)];
    return this.#defaults[1].has(item.value);
  }

  set(item: T, chosen: boolean): void {
    this.#spellings = undefined;
    const values = (this.#set ??= new Set(this.values));
    if (chosen && !this.multiple()) values.clear();
    values[chosen ? 'add' : 'delete'](item.value);
  }

  /** Lets the markup decide again. */
  reset(): void {
    this.#set = this.#spellings = undefined;
  }
}
