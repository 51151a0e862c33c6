import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { textOf } from '../../dom/content.js';
import { flag, nativeFlag, text } from '../../element/attributes.js';
import type { IconHost } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';
import { entryOf } from '../../list/entries.js';
import { $list } from '../../list/hooks.js';
import { RowElement } from '../../list/row.js';
import { withIcon, withIconVariant } from '../../patterns/props/icons.js';
import { $chosen, $renderMedia, $setSelected } from './hooks.js';
import styles from './select-option.css';
import type { FluxSelect } from './select.js';

/**
 * One option of a `flux-select`.
 *
 * @slot - The text. In a listbox or combobox, any content.
 * @attr value - What the form posts. Without it, that is the text.
 * @csspart icon - The icon.
 * @csspart avatar - The avatar.
 * @csspart description - The description.
 * @csspart indicator - The tick of a chosen option.
 */
export class FluxSelectOption extends withIconVariant(withIcon(RowElement), 'mini') {
  static override styles: CSSResultGroup = [RowElement.styles, styles];

  /** The words that stand for the option, in place of its text. */
  @text() label!: string;

  /** What the closed select shows for it, in place of the label. */
  @text() selectedLabel!: string;

  /** A second line, in the list only. */
  @text() description!: string;

  /** Whether it is chosen at first, and after a reset. */
  @nativeFlag({ attribute: 'selected' }) defaultSelected!: boolean;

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

  constructor() {
    super('flux-select');
  }

  get #select(): FluxSelect | undefined {
    return this[$list].element as FluxSelect | undefined;
  }

  /**
   * What the form posts. Without the attribute, it is the text.
   * @attr value
   */
  get value(): string {
    return this.getAttribute('value') ?? entryOf(this).value;
  }

  set value(value: string) {
    this.setAttribute('value', value ?? '');
  }

  /** The text, as on a native option. */
  get text(): string {
    return textOf(this);
  }

  /** Whether it is chosen now. The `selected` attribute is only its default. */
  get selected(): boolean {
    return this.#select?.[$chosen].some(({ element }) => element === this) ?? this.defaultSelected;
  }

  set selected(selected: boolean) {
    if (this.#select) this.#select[$setSelected](this, !!selected);
    else this.defaultSelected = selected;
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
