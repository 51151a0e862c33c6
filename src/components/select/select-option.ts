import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { optionTextOf, textOf } from '../../dom/content.js';
import { flag, text } from '../../element/attributes.js';
import { $boundValue } from '../../forms/hooks.js';
import type { IconHost } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';
import { entryOf } from '../../list/entries.js';
import { $list } from '../../list/hooks.js';
import { RowElement } from '../../list/row.js';
import { withIcon, withIconVariant } from '../../patterns/props/icons.js';
import { $isSelected, $optionsChanged, $ownSelected, $renderMedia, $setSelected } from './hooks.js';
import { isDefaultSelected, ownSelected, selectAround } from './option-state.js';
import styles from './select-option.css';
import type { FluxSelect } from './select.js';

/**
 * One option of a `flux-select`.
 *
 * @attr {string} label - The words that stand for the option, in place of its text.
 * @attr {boolean} selected - Whether it is chosen at first, and after a reset.
 * @slot - The text. In a listbox or combobox, any content.
 * @attr value - What the form posts. Without it, that is the text.
 * @csspart icon - The icon.
 * @csspart avatar - The avatar.
 * @csspart description - The description.
 * @csspart indicator - The tick of a chosen option.
 */
export class FluxSelectOption extends withIconVariant(withIcon(RowElement), 'mini') {
  static override styles: CSSResultGroup = [RowElement.styles, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'label', 'selected'];
  }

  /** What the closed select shows for it, in place of the label. */
  @text() selectedLabel!: string;

  /** A second line, in the list only. */
  @text() description!: string;

  /** The address of a picture, in place of the icon. */
  @text() avatar!: string;

  /** A name whose initials show where there is no picture. */
  @text({ attribute: 'avatar:name' }) avatarName!: string;

  /** The initials that show where there is no picture. */
  @text({ attribute: 'avatar:initials' }) avatarInitials!: string;

  /** The colour behind the initials. */
  @text({ attribute: 'avatar:color' }) avatarColor!: string;

  /** With `false`, the avatar is square. */
  @flag({ attribute: 'avatar:circle', fallback: true }) avatarCircle!: boolean;

  /** What `selected` was last set to. */
  declare [$ownSelected]?: boolean;

  /** What `value` was last set to, which need not be text. */
  declare [$boundValue]?: unknown;

  constructor() {
    super('flux-select');
  }

  get #select(): FluxSelect | undefined {
    return selectAround(this) ?? (this[$list].element as FluxSelect | undefined);
  }

  /**
   * What the form posts. Without the attribute, it is the text.
   * @attr value
   */
  get value(): string {
    return this.getAttribute('value') ?? entryOf(this).value;
  }

  set value(value: string) {
    this[$boundValue] = value;
    this.setAttribute('value', value ?? '');
  }

  /** The text, as on a native option. */
  get text(): string {
    return optionTextOf(this);
  }

  set text(text: string) {
    this.textContent = text;
  }

  /** The words that stand for the option: its `label` attribute, or else its text. */
  get label(): string {
    return this.getAttribute('label') ?? this.text;
  }

  set label(label: string) {
    if (label == null) this.removeAttribute('label');
    else this.setAttribute('label', label);
  }

  /** Its place among the select's options. */
  get index(): number {
    return Math.max(this.#select?.options.indexOf(this) ?? 0, 0);
  }

  /** The form that owns its select. */
  get form(): HTMLFormElement | null {
    return this.#select?.form ?? null;
  }

  /** Whether it is chosen at first, and after a reset. */
  get defaultSelected(): boolean {
    return isDefaultSelected(this, this.#select);
  }

  set defaultSelected(selected: boolean) {
    this.toggleAttribute('selected', !!selected);
  }

  /** Whether it is chosen now. The `selected` attribute is only its default. */
  get selected(): boolean {
    return this.#select?.[$isSelected](this) ?? ownSelected(this);
  }

  set selected(selected: boolean) {
    if (this.#select) this.#select[$setSelected](this, !!selected);
    else this[$ownSelected] = !!selected;
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'selected') (this[$list].element as FluxSelect | undefined)?.[$optionsChanged]();
  }

  /** The avatar or icon, for the option itself or for its select. */
  [$renderMedia](host: IconHost): unknown {
    const { avatar, avatarName, avatarInitials } = this;
    if (!(avatar || avatarName || avatarInitials)) return renderIcon(host, this.icon, this.iconVariant);
    return html`<flux-avatar
      part="avatar"
      size="xs"
      aria-hidden="true"
      src=${avatar || nothing}
      name=${avatarName || nothing}
      initials=${avatarInitials || nothing}
      color=${this.avatarColor || nothing}
      ?circle=${this.avatarCircle}
    ></flux-avatar>`;
  }

  protected override render(): TemplateResult {
    const { description } = this;
    // White space in the slot would hide a fallback.
    const label = this.firstElementChild || textOf(this) ? html`<slot></slot>` : this.label;
    return html`
      <span class="tick" part="indicator"></span>
      ${this[$renderMedia](this)}
      <div class="text">
        ${label}${description ? html`<div class="description" part="description">${description}</div>` : nothing}
      </div>
    `;
  }
}
