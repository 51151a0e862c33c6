/* The native select's ways to read and change its options. */
import { isIndex, liveCollection } from '../../dom/live-collection.js';
import type { ElementClass } from '../../element/mixin.js';
import { $optionElements, $optionsChanged } from './hooks.js';
import type { Option, OptionsCollection } from './option-collection.js';
import { adoptOption } from './option-state.js';

const childMethods = ['append', 'appendChild', 'prepend', 'insertBefore', 'removeChild'] as const;
const contentMethods = ['replaceChild', 'replaceChildren', 'insertAdjacentHTML'] as const;

/** Adds `options`, `length`, `add`, `remove` and indexes, and has a change of children count in the same tick. */
export function withOptionList<T extends ElementClass>(Base: T) {
  let indexes = 0;

  abstract class WithOptionList extends Base {
    [index: number]: Option | undefined;

    static {
      const inherited = Base.prototype as Element;
      for (const name of [...childMethods, ...contentMethods]) {
        const isWhole = (contentMethods as readonly string[]).includes(name);
        const value = function (this: WithOptionList, ...given: unknown[]): unknown {
          const result: unknown = Reflect.apply(inherited[name], this, given);
          const moved = name === 'insertBefore' ? given.slice(0, 1) : given;
          moved.forEach(adoptOption);
          this[$optionsChanged](isWhole ? undefined : moved);
          return result;
        };
        Object.defineProperty(this.prototype, name, { value, writable: true, configurable: true });
      }
      Object.defineProperty(this.prototype, 'innerHTML', {
        configurable: true,
        get(this: WithOptionList): unknown {
          return Reflect.get(inherited, 'innerHTML', this);
        },
        set(this: WithOptionList, markup: unknown) {
          Reflect.set(inherited, 'innerHTML', markup, this);
          this[$optionsChanged]();
        },
      });
      this.#addIndexes(100);
    }

    /** No element can be a proxy, so each index is an accessor. They keep ahead of the longest list. */
    static #addIndexes(count: number): void {
      for (; indexes < count; indexes++) {
        const index = indexes;
        Object.defineProperty(this.prototype, index, {
          configurable: true,
          get(this: WithOptionList): unknown {
            return this[$optionElements][index];
          },
          set(this: WithOptionList, option: HTMLElement | null) {
            this.#put(index, option);
          },
        });
      }
    }

    #options?: OptionsCollection;

    abstract selectedIndex: number;

    /** The options. It is the same array until they change. */
    abstract get [$optionElements](): readonly Option[];

    /** These children, or with none any of them, have come or gone. */
    abstract [$optionsChanged](moved?: unknown[]): void;

    /** The option elements, as a live collection. */
    get options(): OptionsCollection {
      if (this.#options) return this.#options;
      const more = Object.defineProperty(
        { add: this.add.bind(this), remove: (index: number) => this.remove(index) } as object,
        'selectedIndex',
        { get: () => this.selectedIndex },
      ) as OptionsCollection;
      return (this.#options = liveCollection(
        () => this[$optionElements],
        more,
        (key, value) => {
          if (isIndex(key)) this.#put(Number(key), value as HTMLElement | null);
          else if (key === 'length' || key === 'selectedIndex') this[key] = value as number;
        },
      ));
    }

    /** How many options there are. Assigning removes the last ones, or adds empty ones. */
    get length(): number {
      const { length } = this[$optionElements];
      WithOptionList.#addIndexes(length + 1);
      return length;
    }

    set length(wanted: number) {
      const options = this[$optionElements];
      const length = wanted >>> 0;
      if (length > 100_000) return;
      // Past the select's own methods, so that the list is read once.
      for (const option of options.slice(length)) Element.prototype.remove.call(option);
      const added = new DocumentFragment();
      for (let count = options.length; count < length; count++) added.append(document.createElement('option'));
      this.append(added);
    }

    [Symbol.iterator](): Iterator<Option> {
      return this[$optionElements].values();
    }

    /** The option at an index. */
    item(index: number): Option | null {
      return this.options.item(index);
    }

    /** The first option with this `id` or `name`. */
    namedItem(name: string): Option | null {
      return this.options.namedItem(name);
    }

    /** Adds an option or a group, before an option or an index, or else at the end. */
    add(option: HTMLElement, before?: HTMLElement | number | null): void {
      if (!/^(opt|flux-(select|pillbox)-)/.test(option?.localName))
        throw new TypeError('add() takes an option or a group.');
      const next = before == null || before instanceof Element ? before : this[$optionElements][before | 0];
      if (next && (next === this || !this.contains(next))) {
        throw new DOMException('The element to add before is not in the select.', 'NotFoundError');
      }
      if (next === option) return;
      (next?.parentNode ?? this).insertBefore(option, next ?? null);
      this[$optionsChanged]([option]);
    }

    /** Removes the option at an index. With none, it removes the select. */
    override remove(...given: [index?: number]): void {
      if (!given.length) return super.remove();
      this[$optionElements][given[0]! | 0]?.remove();
      this[$optionsChanged]();
    }

    #put(index: number, option: HTMLElement | null): void {
      if (option == null) return this.remove(index);
      if (!/^(flux-\w+-)?option$/.test(option.localName)) throw new TypeError('Only an option can be put in a select.');
      if (index > this.length) this.length = index;
      const old = this[$optionElements][index];
      if (old) old.replaceWith(option);
      else if (index === this.length) this.append(option);
      this[$optionsChanged]();
    }
  }
  return WithOptionList;
}
