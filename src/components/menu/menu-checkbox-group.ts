import { ChoiceGroup } from './choice-group.js';
import { $choices, $setValues } from './hooks.js';

/** Gathers the values of its ticked `flux-menu-checkbox`es into an array. */
export class FluxMenuCheckboxGroup extends ChoiceGroup {
  /** The values of the ticked checkboxes. */
  get value(): string[] {
    return this[$choices].values;
  }

  set value(values: string[]) {
    this[$setValues](values);
  }
}
