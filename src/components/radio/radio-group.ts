import type { Aria } from '../../a11y/aria.js';
import { $control, $controlAria } from '../../a11y/hooks.js';
import { withOwnEditListeners } from '../../element/edit-listeners.js';
import { $afterRender, $isDisabled } from '../../element/hooks.js';
import type { FormValue } from '../../forms/form-value.js';
import { $formState, $formValue, $restore, $valueChanged } from '../../forms/hooks.js';
import { defaultValue, forgetsState } from '../../forms/values.js';
import { FocusKeeper } from '../../list/focus-keeper.js';
import { itemForKey } from '../../list/keys.js';
import { ChoiceGroupElement } from '../../patterns/choice/choice-group.js';
import type { GroupItemElement } from '../../patterns/choice/group-item.js';
import {
  $assign,
  $catchUp,
  $choices,
  $entry,
  $group,
  $itemChanged,
  $items,
  $stateOf,
  $take,
} from '../../patterns/choice/hooks.js';
import { $arrange } from './hooks.js';
import { radioRelation, type FluxRadio } from './radio.js';

/** A choice of one among radios. The group is one tab stop, and the arrow keys move the choice. */
export class FluxRadioGroup extends withOwnEditListeners(ChoiceGroupElement) {
  /** The value that is chosen at first and after a reset, in place of `checked` on a radio. */
  @defaultValue defaultValue!: string;

  /** Among radios that share the chosen value, the one that was picked. */
  #picked?: GroupItemElement;

  constructor() {
    super('radio', radioRelation);
    this.addEventListener('keydown', this.#onKeydown);
    new FocusKeeper(this, () => this[$items]);
  }

  /** The chosen value, or with none an empty string. It is kept while no radio has it. */
  get value(): string {
    return this[$choices].values[0] ?? '';
  }

  set value(value: string | number | null) {
    this[$assign](value);
  }

  get #chosen(): GroupItemElement | undefined {
    const items = this[$items];
    const choices = this[$choices];
    if (!choices.given) return items.findLast((item) => item.defaultChecked);
    const [value] = choices.values;
    const picked = this.#picked;
    return picked?.[$group] === this && picked.value === value ? picked : items.find((item) => item.value === value);
  }

  override get [$entry](): GroupItemElement | undefined {
    const chosen = this.#chosen;
    return chosen && !chosen[$isDisabled] ? chosen : super[$entry];
  }

  [$stateOf](item: GroupItemElement): boolean {
    return this[$choices].has(item) && item === this.#chosen;
  }

  [$take](item: GroupItemElement, checked: boolean): boolean {
    if (checked) this.#picked = item;
    if (checked || item.checked) this[$choices].set(item, checked);
    return true;
  }

  [$itemChanged](): void {
    this[$catchUp]();
    this[$valueChanged]();
  }

  #onKeydown(event: KeyboardEvent): void {
    const [source] = event.composedPath();
    const enabled = this[$items].filter((item) => !item[$isDisabled]);
    const current = enabled.find((item) => item[$control] === source);
    const next = current && itemForKey(event, enabled, current, { axis: 'both', ends: false });
    next?.focus();
    next?.click();
  }

  [$formValue](): FormValue {
    const chosen = this.#chosen;
    return chosen && !chosen[$isDisabled] && !chosen.name ? chosen.value : null;
  }

  override [$formState](): FormValue {
    return (this[$choices].given && !forgetsState(this) && this[$choices].values[0]) || null;
  }

  [$restore](state: FormValue): void {
    if (typeof state === 'string') this.value = state;
  }

  override [$controlAria](): Aria {
    return { ...super[$controlAria](), 'aria-required': this.required || null };
  }

  override [$afterRender](): void {
    super[$afterRender]();
    const items = this[$items];
    const entry = this[$entry];
    items.forEach((item, at) => (item as FluxRadio)[$arrange](at + 1, items.length, item === entry));
  }
}
