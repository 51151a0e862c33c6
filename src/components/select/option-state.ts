/* What an option knows of itself, and the members by which a plain `<option>` answers as it does in a native select. */
import { reactPropsOf } from '../../dom/frameworks.js';
import { $isDefault, $isSelected, $optionsChanged, $ownSelected, $setSelected } from './hooks.js';
import type { FluxSelect } from './select.js';

type Carrier = Element & { [$ownSelected]?: boolean };

const native = <T>(option: Element, member: string): T => Reflect.get(HTMLOptionElement.prototype, member, option) as T;

/** Whether the option is selected by its own account, which counts as it joins a select. */
export const ownSelected = (option: Carrier): boolean =>
  option instanceof HTMLOptionElement
    ? native(option, 'selected')
    : (option[$ownSelected] ?? option.hasAttribute('selected'));

export function setOwnSelected(option: Carrier, selected: boolean): void {
  if (ownSelected(option) === selected) return;
  if (option instanceof HTMLOptionElement) Reflect.set(HTMLOptionElement.prototype, 'selected', selected, option);
  else option[$ownSelected] = selected;
}

/** The select around an option. Unlike a relation, it is found before either is on the page. */
export function selectAround(option: Element): FluxSelect | undefined {
  const around = option.parentElement;
  if (!around || around instanceof HTMLSelectElement || around instanceof HTMLFormElement) return undefined;
  return $setSelected in around ? (around as FluxSelect) : selectAround(around);
}

/**
 * React Hook Form takes a select for edited, and drops its own default, unless the chosen option is `defaultSelected`.
 * It allows for the first option only if `size` is a number, and knows of no `value` attribute.
 */
export const isDefaultSelected = (option: Element, select?: FluxSelect): boolean =>
  select && reactPropsOf(select) ? select[$isDefault](option) : option.hasAttribute('selected');

const members: PropertyDescriptorMap & ThisType<HTMLOptionElement> = {
  selected: {
    get(): boolean {
      return selectAround(this)?.[$isSelected](this) ?? ownSelected(this);
    },
    set(selected: unknown) {
      const select = selectAround(this);
      if (select) select[$setSelected](this, !!selected);
      else Reflect.set(HTMLOptionElement.prototype, 'selected', selected, this);
    },
  },
  defaultSelected: {
    get(): boolean {
      return isDefaultSelected(this, selectAround(this));
    },
    set(selected: unknown) {
      this.toggleAttribute('selected', !!selected);
      selectAround(this)?.[$optionsChanged]();
    },
  },
  index: {
    get(): number {
      return selectAround(this)?.options.indexOf(this) ?? native(this, 'index');
    },
  },
  form: {
    get(): HTMLFormElement | null {
      return selectAround(this)?.form ?? native(this, 'form');
    },
  },
  remove: {
    writable: true,
    value(): void {
      this.parentNode?.removeChild(this);
    },
  },
};
for (const member of Object.values(members)) member.configurable = true;

/** Gives a plain option those members. Outside a select of ours they do what the native ones do. */
export function adoptOption(option: unknown): void {
  if (option instanceof HTMLOptionElement && !Object.hasOwn(option, 'selected'))
    Object.defineProperties(option, members);
}
