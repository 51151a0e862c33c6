import { flag } from '../../element/attributes.js';
import { $setState } from '../../element/hooks.js';
import { createRelation, Parent, type Relation } from '../../element/relations.js';
import type { FormValue } from '../../forms/form-value.js';
import { $formValue, $native, $syncForm } from '../../forms/hooks.js';
import { entriesOf } from '../../forms/values.js';
import type { ChoiceGroupElement } from '../../patterns/choice/choice-group.js';
import { GroupItemElement } from '../../patterns/choice/group-item.js';
import { $group, $parent, $postedValue, $press } from '../../patterns/choice/hooks.js';

export const checkboxRelation: Relation<ChoiceGroupElement, GroupItemElement> = createRelation();

/**
 * A checkbox, alone or in a `flux-checkbox-group`.
 *
 * @cssstate indeterminate - It is neither on nor off.
 */
export class FluxCheckbox extends GroupItemElement {
  /** Shows a dash, for a state that is neither on nor off, until the user presses it. */
  @flag() indeterminate!: boolean;

  readonly [$parent] = new Parent(this as GroupItemElement, checkboxRelation);

  override [$press](): () => void {
    const { indeterminate } = this;
    const undo = super[$press]()!;
    this.indeterminate = false;
    return () => {
      undo();
      this.indeterminate = indeterminate;
    };
  }

  override [$syncForm](): void {
    this[$setState]('indeterminate', (this[$native].indeterminate = this.indeterminate));
    super[$syncForm]();
  }

  /** Each posts its own entry under the group's name, so that a tick costs the same in a group of any size. */
  override [$formValue](): FormValue {
    const group = this[$group];
    const value = super[$formValue]();
    if (!group || this.name || value === null) return value;
    return group.hasAttribute('form') ? null : entriesOf(group.name, [this[$postedValue]]);
  }
}
