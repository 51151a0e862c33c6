import type { PropertyValues } from 'lit';
import { Children, createRelation, type Relation } from '../../element/context.js';
import { ownEditsOnly } from '../../element/own-events.js';
import { ChoiceGroupElement } from '../../forms/choice-group.js';
import type { FormValue } from '../../forms/form-control.js';
import type { GroupItemElement } from '../../forms/group-item.js';
import { defaultValue, entriesOf } from '../../forms/values.js';
import type { FluxCheckboxAll } from './checkbox-all.js';
import { checkboxRelation } from './checkbox.js';

export const allRelation: Relation<FluxCheckboxGroup, FluxCheckboxAll> = createRelation();

/** Checkboxes with one name, whose value is an array. With `required`, at least one must be ticked. */
@ownEditsOnly
export class FluxCheckboxGroup extends ChoiceGroupElement {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'form'];
  }

  /** The values that are ticked at first and after a reset, in place of `checked`: a JSON array, or one value. */
  @defaultValue defaultValue!: string | string[];

  readonly #selectAlls = new Children(this as FluxCheckboxGroup, allRelation);

  constructor() {
    super('checkbox', checkboxRelation);
  }

  /** The ticked values in the order of the page, then those given whose checkbox is not there. */
  get value(): string[] {
    const { items, choices } = this;
    const ticked = items.filter((item) => item.checked).map((item) => item.value);
    return [...new Set([...ticked, ...(choices.given ? choices.values : [])])];
  }

  set value(values: readonly (string | number)[] | string | null) {
    this.assign(values === '' ? [] : values);
  }

  stateOf(item: GroupItemElement): boolean | undefined {
    return this.choices.given ? this.choices.has(item) : undefined;
  }

  take(item: GroupItemElement, checked: boolean): boolean {
    const { given } = this.choices;
    if (given) this.choices.set(item, checked);
    return given;
  }

  itemChanged(): void {
    if (this.required || this.hasAttribute('form')) this.changed();
    else this.requestUpdate();
  }

  /** The checkboxes post for themselves, unless it is only the group that belongs to the form. */
  protected formValue(): FormValue {
    if (!this.hasAttribute('form')) return null;
    const posted = this.items.filter((item) => item.checked && !item.isDisabled && !item.name);
    return entriesOf(
      this.name,
      posted.map((item) => item.value),
    );
  }

  protected override formState(): FormValue {
    return null;
  }

  /** Each checkbox restores itself. */
  protected restore(): void {}

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    for (const all of this.#selectAlls.all) all.requestUpdate();
    // Checkboxes that share a value change together.
    this.catchUp();
  }
}
