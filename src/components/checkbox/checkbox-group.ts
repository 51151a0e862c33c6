import { reactPropsOf } from '../../dom/frameworks.js';
import { withOwnEditListeners } from '../../element/edit-listeners.js';
import { $afterRender, $isDisabled } from '../../element/hooks.js';
import { Children, createRelation, type Relation } from '../../element/relations.js';
import type { FormValue } from '../../forms/form-value.js';
import { $formState, $formValue, $restore, $valueChanged } from '../../forms/hooks.js';
import { entriesOf, toAttribute } from '../../forms/values.js';
import { ChoiceGroupElement } from '../../patterns/choice/choice-group.js';
import type { GroupItemElement } from '../../patterns/choice/group-item.js';
import { $assign, $catchUp, $choices, $itemChanged, $items, $stateOf, $take } from '../../patterns/choice/hooks.js';
import type { FluxCheckboxAll } from './checkbox-all.js';
import { checkboxRelation } from './checkbox.js';

export const allRelation: Relation<FluxCheckboxGroup, FluxCheckboxAll> = createRelation();

/**
 * Checkboxes with one name, whose value is an array. With `required`, at least one must be ticked.
 *
 * @attr {string} value - The values that are ticked at first and after a reset, in place of `checked`: a JSON array, or one value.
 */
export class FluxCheckboxGroup extends withOwnEditListeners(ChoiceGroupElement) {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'form', 'value'];
  }

  readonly #selectAlls = new Children(this as FluxCheckboxGroup, allRelation);
  /** The array that `value` last gave. */
  #given?: string[];

  constructor() {
    super('checkbox', checkboxRelation);
  }

  /** The values that are ticked at first and after a reset, in place of `checked`: a JSON array, or one value. */
  get defaultValue(): string | string[] {
    // React Hook Form takes the group for edited, and drops its own default, unless this is the very `value` it read.
    const isBlank = reactPropsOf(this) && !this[$choices].given && !this.value.length;
    return this.getAttribute('value') ?? (isBlank ? this.#given! : '');
  }

  set defaultValue(values: string | string[]) {
    if (values == null) this.removeAttribute('value');
    else this.setAttribute('value', toAttribute(values));
  }

  /** The ticked values in the order of the page, then those given whose checkbox is not there. */
  get value(): string[] {
    const items = this[$items];
    const choices = this[$choices];
    const ticked = items.filter((item) => item.checked).map((item) => item.value);
    const values = [...new Set([...ticked, ...(choices.given ? choices.values : [])])];
    return values.length || this.#given?.length !== 0 ? (this.#given = values) : this.#given;
  }

  set value(values: readonly (string | number)[] | string | null) {
    this[$assign](values === '' ? [] : values);
  }

  [$stateOf](item: GroupItemElement): boolean | undefined {
    return this[$choices].given ? this[$choices].has(item) : undefined;
  }

  [$take](item: GroupItemElement, checked: boolean): boolean {
    const { given } = this[$choices];
    if (given) this[$choices].set(item, checked);
    return given;
  }

  [$itemChanged](): void {
    if (this.required || this.hasAttribute('form')) this[$valueChanged]();
    else this.requestUpdate();
  }

  /** The checkboxes post for themselves, unless it is only the group that belongs to the form. */
  [$formValue](): FormValue {
    if (!this.hasAttribute('form')) return null;
    const posted = this[$items].filter((item) => item.checked && !item[$isDisabled] && !item.name);
    return entriesOf(
      this.name,
      posted.map((item) => item.value),
    );
  }

  override [$formState](): FormValue {
    return null;
  }

  /** Each checkbox restores itself. */
  [$restore](): void {}

  override [$afterRender](): void {
    super[$afterRender]();
    for (const all of this.#selectAlls.all) all.requestUpdate();
    // Checkboxes that share a value change together.
    this[$catchUp]();
  }
}
