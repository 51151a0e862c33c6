import type { CSSResultGroup, TemplateResult } from 'lit';
import { emitEdit } from '../../dom/events.js';
import { formAssociated, interactive } from '../../dom/inner-control.js';
import { flag, keyword, openKeyword } from '../../element/attributes.js';
import { withOwnEditListeners } from '../../element/edit-listeners.js';
import { FluxElement } from '../../element/element.js';
import { $connected, $isDisabled, $setState } from '../../element/hooks.js';
import { sizes, type Size, type Variant } from '../../element/keywords.js';
import { adoptPageStyles } from '../../element/page-styles.js';
import type { Parent } from '../../element/relations.js';
import { formControl } from '../../forms/form-control.js';
import type { FormValue } from '../../forms/form-value.js';
import { $formValue, $userEdited, $valueChanged } from '../../forms/hooks.js';
import { renderIcon } from '../../icons/render.js';
import { withIcons } from '../props/icons.js';
import { checkable } from './checkable.js';
import type { ChoiceGroupElement } from './choice-group.js';
import styles from './group-item.css';
import { $group, $itemChanged, $ownState, $parent, $refresh, $renderChoice, $stateOf, $take } from './hooks.js';
import indicator from './indicator.css';

/**
 * A checkbox or radio, which takes its look from its group and shares its state with it.
 *
 * @slot - The label, or a card's own body with an indicator in it.
 * @csspart icon - The leading icon.
 * @csspart icon-trailing - The trailing icon.
 */
export abstract class GroupItemElement extends withIcons(
  checkable(withOwnEditListeners(formControl(FluxElement))),
  'micro',
) {
  static override styles: CSSResultGroup = [super.styles, indicator, styles];

  /** The look, if it is not the group's. */
  @openKeyword('') variant!: Variant<'' | 'default' | 'cards' | 'pills' | 'buttons' | 'segmented'>;

  /** The height of a button or segment, if it is not the group's. */
  @keyword(['', ...sizes]) size!: Size | '';

  /** With `false`, it is grey when chosen, whatever the page's accent. */
  @flag({ fallback: true }) accent!: boolean;

  abstract readonly [$parent]: Parent<ChoiceGroupElement, GroupItemElement>;

  #looks: string[] = [];

  get [$group](): ChoiceGroupElement | undefined {
    return this[$parent].element;
  }

  /** Whether it is on now. The `checked` attribute is only its default. */
  override get checked(): boolean {
    return this[$group]?.[$stateOf](this) ?? super.checked;
  }

  override set checked(checked: boolean) {
    const group = this[$group];
    this[$ownState] = group?.[$take](this, !!checked) ? undefined : !!checked;
    this[$valueChanged]();
    group?.[$itemChanged]();
  }

  override get [$isDisabled](): boolean {
    return super[$isDisabled] || !!this[$group]?.[$isDisabled];
  }

  /** Follows a change in the group. */
  [$refresh](): void {
    this[$valueChanged]();
  }

  override [$connected](): void {
    super[$connected]();
    // Links and controls in a card lie above its input.
    adoptPageStyles(
      this,
      `@layer base{:where(${this.localName} :is(${interactive},${formAssociated},[href])){position:relative;z-index:2}}`,
    );
    if (this[$group] && this[$ownState] !== undefined) this.checked = this[$ownState];
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (/^(value|checked|name)$/.test(name)) this[$group]?.[$itemChanged]();
  }

  override formDisabledCallback(disabled: boolean): void {
    super.formDisabledCallback(disabled);
    if (this.checked) this[$group]?.[$itemChanged]();
    else this[$group]?.requestUpdate();
  }

  /** The browser knows nothing of a disabled group. */
  override [$formValue](): FormValue {
    return this[$group]?.[$isDisabled] ? null : super[$formValue]();
  }

  /** The form hears of an edit once: from the item if that has a name, and otherwise from its group. */
  override [$userEdited](): void {
    const { name } = this;
    const group = this[$group];
    emitEdit(this, !group || !!name);
    if (group) emitEdit(group, !name);
  }

  protected override render(): TemplateResult {
    const { iconVariant } = this;
    const group = this[$group];
    const variant = this.variant || group?.variant;
    const cards = variant === 'cards';
    const boxed = /^(cards|pills|buttons|segmented)$/.test(variant!);
    const custom = cards && !this.label && !!this.firstElementChild;
    const place = group?.indicator;
    const looks = [
      boxed && 'boxed',
      boxed && variant,
      this.size || group?.size,
      custom && 'custom',
      // A word that no phone's card could hold has to break.
      cards && /\S{28}/.test(`${this.label} ${this.description} ${this.textContent}`) && 'long',
      boxed && (!cards || custom || place === 'false') && 'no-indicator',
      (place === 'start' || place === 'left') && 'indicator-first',
    ].filter(Boolean) as string[];
    for (const look of [...this.#looks, ...looks]) this[$setState](look, looks.includes(look));
    this.#looks = looks;
    return this[$renderChoice](
      this.icon && renderIcon(this, this.icon, iconVariant),
      renderIcon(this, this.iconTrailing, iconVariant, 'icon-trailing'),
    );
  }
}
