import { flag } from '../../element/attributes.js';
import { createRelation, Parent, type Relation } from '../../element/context.js';
import type { ChoiceGroupElement } from '../../forms/choice-group.js';
import type { FormValue } from '../../forms/form-control.js';
import { GroupItemElement } from '../../forms/group-item.js';
import { entriesOf } from '../../forms/values.js';

export const checkboxRelation: Relation<ChoiceGroupElement, GroupItemElement> = createRelation();

/**
 * A checkbox, alone or in a `flux-checkbox-group`.
 *
 * @cssstate indeterminate - It is neither on nor off.
 */
export class FluxCheckbox extends GroupItemElement {
  /** Shows a dash, for a state that is neither on nor off, until the user presses it. */
  @flag() indeterminate!: boolean;

  protected readonly parent = new Parent(this as GroupItemElement, checkboxRelation);

  protected override press(): () => void {
    const { indeterminate } = this;
    const undo = super.press()!;
    this.indeterminate = false;
    return () => {
      undo();
      this.indeterminate = indeterminate;
    };
  }

  protected override sync(): void {
    this.setState('indeterminate', (this.native.indeterminate = this.indeterminate));
    super.sync();
  }

  /** Each posts its own entry under the group's name, so that a tick costs the same in a group of any size. */
  protected override formValue(): FormValue {
    const { group } = this;
    const value = super.formValue();
    if (!group || this.name || value === null) return value;
    return group.hasAttribute('form') ? null : entriesOf(group.name, [this.postedValue]);
  }
}
