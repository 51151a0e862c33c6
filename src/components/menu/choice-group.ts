import { relayFocus } from '../../a11y/focus-events.js';
import { flag } from '../../element/attributes.js';
import { $afterRender } from '../../element/hooks.js';
import { Children } from '../../element/relations.js';
import { Choices } from '../../list/choices.js';
import { choiceRelation, type MenuChoice } from './choice.js';
import { $choices, $setValues } from './hooks.js';
import { FluxMenuGroup } from './menu-group.js';

/**
 * Holds the value of the checkboxes or radios in it.
 *
 * @fires input - The user has changed the value.
 * @fires change - The same, straight after `input`.
 */
export abstract class ChoiceGroup extends FluxMenuGroup {
  /** Leaves the menu open when one of these is chosen. */
  @flag() keepOpen!: boolean;

  readonly #members = new Children<ChoiceGroup, MenuChoice>(this, choiceRelation);

  readonly [$choices] = new Choices<MenuChoice>(
    () => this.#members.all,
    () => this.#members.all[0]?.type === 'checkbox',
    () => (this.hasAttribute('value') ? [this.getAttribute('value')!] : undefined),
  );

  constructor() {
    super();
    relayFocus(this);
  }

  [$setValues](values: unknown): void {
    this[$choices].values = values;
    this.requestUpdate();
  }

  override [$afterRender](): void {
    for (const member of this.#members.all) member.requestUpdate();
  }
}
