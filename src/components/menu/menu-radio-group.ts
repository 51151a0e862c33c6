import { text } from '../../element/attributes.js';
import { ChoiceGroup } from './choice-group.js';
import { $choices, $setValues } from './hooks.js';

/** Holds one choice among its `flux-menu-radio`s. */
export class FluxMenuRadioGroup extends ChoiceGroup {
  /** The value of the radio that is chosen at first. */
  @text({ attribute: 'value' }) defaultValue!: string;

  /** The value of the chosen radio. */
  get value(): string {
    return this[$choices].values[0] ?? '';
  }

  set value(value: string) {
    this[$setValues](value);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'value' && old !== value) this[$choices].reset();
  }
}
