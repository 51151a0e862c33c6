import type { CSSResultGroup, TemplateResult } from 'lit';
import { emitEdit } from '../../dom/events.js';
import { FluxElement } from '../../element/element.js';
import { $isDisabled, $setState } from '../../element/hooks.js';
import { Parent } from '../../element/relations.js';
import { formControl } from '../../forms/form-control.js';
import type { FormValue } from '../../forms/form-value.js';
import { $formState, $formValue, $native, $syncForm, $userEdited, $valueChanged } from '../../forms/hooks.js';
import { checkable } from '../../patterns/choice/checkable.js';
import { GroupItemElement } from '../../patterns/choice/group-item.js';
import { $items, $press, $renderChoice } from '../../patterns/choice/hooks.js';
import { allRelation } from './checkbox-group.js';

/**
 * Ticks or clears every checkbox of its group that is not disabled. It posts nothing.
 *
 * @cssstate indeterminate - Only some are ticked.
 */
export class FluxCheckboxAll extends checkable(formControl(FluxElement)) {
  static override styles: CSSResultGroup = GroupItemElement.styles;

  readonly #group = new Parent(this as FluxCheckboxAll, allRelation, 'flux-checkbox-group');
  #flipped: GroupItemElement[] = [];

  get #items(): GroupItemElement[] {
    const items = this.#group.element?.[$items] ?? [];
    const enabled = items.filter((item) => !item[$isDisabled]);
    return enabled.length ? enabled : [...items];
  }

  /** Whether all are ticked. Assigning ticks or clears them. */
  override get checked(): boolean {
    const items = this.#items;
    return !!items.length && items.every((item) => item.checked);
  }

  override set checked(checked: boolean) {
    this.#flipped = this.#items.filter((item) => !item[$isDisabled] && item.checked !== !!checked);
    for (const item of this.#flipped) item.checked = checked;
    this[$valueChanged]();
  }

  /** Whether some are ticked, but not all. */
  get indeterminate(): boolean {
    return !this.checked && this.#items.some((item) => item.checked);
  }

  override get [$isDisabled](): boolean {
    return super[$isDisabled] || !!this.#group.element?.[$isDisabled];
  }

  override [$press](): () => void {
    const { checked } = this;
    this.checked = !checked;
    return () => this.#flipped.forEach((item) => (item.checked = checked));
  }

  override [$userEdited](): void {
    const group = this.#group.element;
    const flipped = this.#flipped.splice(0);
    this[$valueChanged]();
    for (const each of [this, ...flipped]) emitEdit(each, false);
    if (group && flipped.length) emitEdit(group);
  }

  override [$syncForm](): void {
    this[$setState]('indeterminate', (this[$native].indeterminate = this.indeterminate));
    super[$syncForm]();
  }

  override [$formValue](): FormValue {
    return null;
  }

  override [$formState](): FormValue {
    return null;
  }

  protected override render(): TemplateResult {
    return this[$renderChoice]();
  }
}
