import { flag } from '../../element/attributes.js';
import { Children } from '../../element/context.js';
import { relayFocus } from '../../element/own-events.js';
import { Choices } from '../../list/choices.js';
import { choiceRelation, type MenuChoice } from './choice.js';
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

  /** @internal */
  readonly choices = new Choices<MenuChoice>(
    () => this.#members.all,
    () => this.#members.all[0]?.type === 'checkbox',
    () => (this.hasAttribute('value') ? [this.getAttribute('value')!] : undefined),
  );

  constructor() {
    super();
    relayFocus(this);
  }

  /** @internal */
  protected setValues(values: unknown): void {
    this.choices.values = values;
    this.requestUpdate();
  }

  protected override updated(): void {
    for (const member of this.#members.all) member.requestUpdate();
  }
}
