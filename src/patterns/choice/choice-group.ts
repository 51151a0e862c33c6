import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { relayFocus } from '../../a11y/focus-events.js';
import { $control } from '../../a11y/hooks.js';
import { keyword, openKeyword } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $isDisabled } from '../../element/hooks.js';
import type { Variant } from '../../element/keywords.js';
import { $afterRender } from '../../element/hooks.js';
import { Children, shield, type Relation } from '../../element/relations.js';
import { fieldRelation } from '../../forms/field-parts.js';
import { formControl } from '../../forms/form-control.js';
import { $native, $renderField, $reset, $syncForm, $validationAnchor, $valueChanged } from '../../forms/hooks.js';
import { defaultsOf } from '../../forms/values.js';
import { Choices } from '../../list/choices.js';
import { withSize } from '../props/size.js';
import strip from '../strip/strip.css';
import { Strip } from '../strip/strip.js';
import styles from './choice-group.css';
import type { GroupItemElement } from './group-item.js';
import {
  $assign,
  $catchUp,
  $choices,
  $entry,
  $group,
  $itemChanged,
  $items,
  $ownState,
  $refresh,
  $shownChecked,
  $stateOf,
  $take,
} from './hooks.js';

/**
 * A group of checkboxes or radios, which has one value for them all.
 *
 * @slot - The items, which may be inside other elements.
 * @csspart control - The box around the items.
 * @attr size - The height of buttons and segments.
 */
export abstract class ChoiceGroupElement extends withSize(formControl(FluxElement)) {
  static override styles: CSSResultGroup = [super.styles, strip, styles];

  // The items take the focus, and they are not in the shadow root.
  static override shadowRootOptions: ShadowRootInit = { mode: 'open' };

  /** The items' look. */
  @openKeyword('default') variant!: Variant<'default' | 'cards' | 'pills' | 'buttons' | 'segmented'>;

  /** Where a card has its indicator: at the end, at the `start` (or `left`), or with `false` nowhere. */
  @keyword(['true', 'false', 'start', 'left']) indicator!: 'true' | 'false' | 'start' | 'left';

  readonly [$choices]: Choices<GroupItemElement>;

  readonly #kind: string;
  readonly #members: Children<ChoiceGroupElement, GroupItemElement>;
  #native?: HTMLInputElement;
  #strip?: Strip;
  /** An item that is on. While it stays so, `required` is met without a look at the others. */
  #witness?: GroupItemElement;

  constructor(kind: 'checkbox' | 'radio', relation: Relation<ChoiceGroupElement, GroupItemElement>) {
    super();
    const multiple = kind === 'checkbox';
    this.#kind = kind;
    this[$choices] = new Choices(
      () => this[$items],
      () => multiple,
      () => defaultsOf(this, multiple),
    );
    // Only a chosen item can change what the form has, so the others cost nothing as they come and go.
    this.#members = new Children(this as ChoiceGroupElement, relation, (item) => {
      if (this[$choices].has(item) || item.checked) this[$itemChanged]();
      this.requestUpdate();
    });
    shield(this, fieldRelation);
    relayFocus(this);
  }

  get [$items](): readonly GroupItemElement[] {
    return this.#members.all;
  }

  /** The item's state, if it is the group that holds it. */
  abstract [$stateOf](item: GroupItemElement): boolean | undefined;

  /** Learns an item's new state, and tells whether the group now holds it. */
  abstract [$take](item: GroupItemElement, checked: boolean): boolean;

  /** Something about an item has changed that the group's value may depend on. */
  abstract [$itemChanged](): void;

  /** The item that takes the focus for the group. */
  get [$entry](): GroupItemElement | undefined {
    return this[$items].find((item) => !item[$isDisabled]);
  }

  get [$native](): HTMLInputElement {
    return (this.#native ??= Object.assign(document.createElement('input'), { type: this.#kind, name: 'group' }));
  }

  override get [$validationAnchor](): HTMLElement | null {
    const entry = this[$entry];
    return entry && this.contains(entry) ? entry[$control] : null;
  }

  override [$syncForm](): void {
    const { required } = this;
    const native = this[$native];
    const witness = this.#witness;
    if (required && !(witness?.[$group] === this && witness.checked)) {
      this.#witness = this[$items].findLast((item) => item.checked);
    }
    native.required = required && !this.#witness;
    super[$syncForm]();
  }

  /** Brings up to date the items that do not show the state which the group has for them. */
  [$catchUp](): void {
    for (const item of this[$items]) if (item.checked !== item[$shownChecked]) item[$refresh]();
  }

  #refresh(): void {
    for (const item of this[$items]) item[$refresh]();
    this[$valueChanged]();
  }

  /** Takes a value from a script, which wins over what each item was. */
  [$assign](value: unknown): void {
    this[$choices].values = value;
    this.#overrule();
  }

  [$reset](): void {
    this[$choices].reset();
    this.#overrule();
  }

  #overrule(): void {
    for (const item of this[$items]) item[$ownState] = undefined;
    this[$catchUp]();
    this[$valueChanged]();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (this.hasUpdated && old !== value) this.#refresh();
  }

  override formDisabledCallback(disabled: boolean): void {
    super.formDisabledCallback(disabled);
    if (this.hasUpdated) this.#refresh();
  }

  override focus(options?: FocusOptions): void {
    this[$entry]?.focus(options);
  }

  override [$afterRender](): void {
    super[$afterRender]();
    if (this.variant !== 'segmented') return;
    const chosen = this.#kind === 'radio' ? this[$items].find((item) => item.checked) : undefined;
    (this.#strip ??= new Strip(this)).show(this[$control]!, chosen, true);
  }

  protected override render(): TemplateResult {
    const role = this.#kind === 'radio' ? 'radiogroup' : 'group';
    return this[$renderField](html`<div id="control" part="control" role=${role}><slot></slot></div>`);
  }
}
