import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { focusable } from '../../a11y/focusable.js';
import { textOf } from '../../dom/content.js';
import { afterDispatch, emit, emitEdit, swallow } from '../../dom/events.js';
import { flag, nativeFlag, text } from '../../element/attributes.js';
import { withDeferredRender } from '../../element/deferred-render.js';
import { withDisabled } from '../../element/disabled.js';
import { FluxElement } from '../../element/element.js';
import { $connected, $setState, $shouldRender } from '../../element/hooks.js';
import { createRelation, Parent, type Relation } from '../../element/relations.js';
import { $boundValue } from '../../forms/hooks.js';
import row from '../../patterns/menu/row.css';
import { renderRow } from '../../patterns/menu/row.js';
import pressable from '../../patterns/pressable/pressable.css';
import { withTrailingIcon } from '../../patterns/props/icons.js';
import { withKbd } from '../../patterns/props/kbd.js';
import type { ChoiceGroup } from './choice-group.js';
import { $choices, $hasLead, $list, $typeaheadText } from './hooks.js';
import { joinMenu, type MenuEntry } from './menu-list.js';

export const choiceRelation: Relation<ChoiceGroup, MenuChoice> = createRelation();

/**
 * A row of a menu that can be ticked.
 *
 * @slot - The label.
 * @slot icon - Replaces the tick.
 * @slot icon-trailing - Replaces the `icon:trailing` attribute.
 * @attr {string} value - What it adds to its group's value. It defaults to the label.
 * @fires input - The user has ticked or unticked it. In a group, only the group's event bubbles.
 * @fires change - The same, straight after `input`.
 * @csspart control - The native button inside.
 * @csspart icon - The tick.
 * @csspart icon-trailing - The trailing icon.
 * @csspart kbd - The shortcut hint.
 * @csspart suffix - The suffix.
 * @cssstate checked - It is ticked.
 * @attr disabled - It cannot be chosen.
 * @attr icon-trailing - An icon at the end of the row.
 */
export abstract class MenuChoice
  extends withTrailingIcon(withKbd(withDisabled(withDeferredRender(focusable(FluxElement)))))
  implements MenuEntry
{
  static override styles: CSSResultGroup = [pressable, row];

  /** Whether it starts ticked. */
  @nativeFlag({ attribute: 'checked' }) defaultChecked!: boolean;

  /** The label, in place of the content. */
  @text() label!: string;

  /** Quiet text at the end of the row. */
  @text() suffix!: string;

  /** Leaves room for the tick, as it does in any menu. */
  @flag() indent!: boolean;

  /** Leaves the menu open when it is chosen. */
  @flag() keepOpen!: boolean;

  readonly [$hasLead] = true;

  readonly #menu = joinMenu(this);
  readonly #group = new Parent(this, choiceRelation, this.#requiredGroup());
  #checked?: boolean;

  /** What `value` was last set to, which need not be text. */
  declare [$boundValue]?: unknown;

  /** What bindings take it for. */
  abstract get type(): 'checkbox' | 'radio';

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
  }

  /** What it adds to its group's value. It defaults to the label. */
  get value(): string {
    return this.getAttribute('value') ?? this[$typeaheadText];
  }

  set value(value: string) {
    this[$boundValue] = value;
    this.setAttribute('value', value);
    this.requestUpdate();
  }

  /** Whether it is ticked now. */
  get checked(): boolean {
    return this.#group.element?.[$choices].has(this) ?? this.#checked ?? this.defaultChecked;
  }

  set checked(checked: boolean) {
    const group = this.#group.element;
    if (group) group[$choices].set(this, !!checked);
    else this.#checked = !!checked;
    (group ?? this).requestUpdate();
  }

  get [$typeaheadText](): string {
    return this.label || textOf(this);
  }

  override [$connected](): void {
    // A framework sets properties before it adds the element.
    const early = this.#checked;
    if (early === undefined || !this.#group.element) return;
    this.#checked = undefined;
    this.checked = early;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'checked' && this.isConnected && this.#menu.element) this.checked = value !== null;
  }

  #requiredGroup(): string | undefined {
    return this.type === 'radio' ? 'flux-menu-radio-group' : undefined;
  }

  #onClick(event: Event): void {
    if (this.disabled) return swallow(event);
    afterDispatch(event, () => {
      const group = this.#group.element;
      if (this.type === 'checkbox' || !this.checked) {
        this.checked = !this.checked;
        if (group) for (const type of ['input', 'change']) emit(this, type);
        emitEdit(group ?? this);
      }
      if (!this.keepOpen && !group?.keepOpen) this.#menu.element?.[$list].chosen();
    });
  }

  get [$shouldRender](): boolean {
    return this.#menu.element?.[$list].awake ?? true;
  }

  protected override render(): TemplateResult {
    const { checked, iconTrailing, kbd, suffix } = this;
    this[$setState]('checked', checked);
    return html`<button id="control" part="control" role="menuitem${this.type}" tabindex="-1" aria-checked=${checked} ?disabled=${this.disabled}>
      ${renderRow(this, html`${this.label}<slot></slot>`, { icon: checked ? 'check' : '', iconTrailing, kbd, suffix })}
    </button>`;
  }
}
