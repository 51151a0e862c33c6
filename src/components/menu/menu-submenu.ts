import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { flag, keyword, nativeFlag, text } from '../../element/attributes.js';
import { isRtl } from '../../element/dom.js';
import { FocusableElement } from '../../element/focusable.js';
import { lateRoot } from '../../element/late-root.js';
import pressable from '../../forms/pressable.css';
import { iconVariants, type IconName, type IconVariant } from '../../icons/registry.js';
import { renderIcon } from '../../icons/render.js';
import { inlineStep } from '../../list/keys.js';
import popup from '../../overlay/popup.css';
import { Popup } from '../../overlay/popup.js';
import { joinMenu, MenuList, type MenuEntry, type MenuHost } from './menu-list.js';
import styles from './menu-submenu.css';
import row from './row.css';
import { renderRow } from './row.js';

/**
 * A row of a menu that opens another beside it.
 *
 * @slot - The submenu's items.
 * @slot icon - Replaces the `icon` attribute.
 * @slot icon-trailing - Goes before the chevron.
 * @fires beforetoggle - The submenu is about to open or close. An opening can be cancelled.
 * @fires toggle - The submenu has opened or closed.
 * @csspart control - The row's native button.
 * @csspart icon - The leading icon.
 * @csspart icon-trailing - The chevron, or the icon in its place.
 * @csspart panel - The submenu, while it is open.
 */
@lateRoot
export class FluxMenuSubmenu extends FocusableElement implements MenuHost, MenuEntry {
  static override styles: CSSResultGroup = [pressable, row, popup, styles];

  /** The row's label. */
  @text() heading!: string;

  /** An icon before the label. */
  @text() icon!: IconName | '';

  /** An icon in place of the chevron. */
  @text({ attribute: 'icon:trailing' }) iconTrailing!: IconName | '';

  /** The icons' style. */
  @keyword(iconVariants, { attribute: 'icon:variant', fallback: 'mini' }) iconVariant!: IconVariant;

  /** Leaves the menu open when one of these items is chosen. */
  @flag() keepOpen!: boolean;

  /** It cannot be opened. */
  @nativeFlag() disabled!: boolean;

  readonly #menu = joinMenu(this);

  /** @internal */
  readonly list: MenuList = new MenuList(this, () => this.#menu.element);

  /** @internal */
  readonly popup: Popup = new Popup(this, {
    panel: 'panel',
    placement: () => ({ anchor: this, side: isRtl(this) ? 'left' : 'right', align: 'start', gap: 2, offset: -5 }),
    returnFocus: () => this.control,
  });

  /** @internal */
  get isDisabled(): boolean {
    return this.disabled;
  }

  /** @internal */
  get typeaheadText(): string {
    return this.heading;
  }

  /** @internal */
  get hasLead(): boolean {
    return !!this.icon;
  }

  #enter(event: UIEvent): void {
    if (event instanceof KeyboardEvent && inlineStep(event, this) < 1) return;
    event.preventDefault();
    this.popup.show();
    if (!event.detail) this.list.focus('first');
  }

  #leave(event: KeyboardEvent): void {
    if (event.defaultPrevented || inlineStep(event, this) > -1) return;
    event.preventDefault();
    this.popup.dismiss();
  }

  protected override shouldUpdate(): boolean {
    return this.#menu.element?.list.awake ?? true;
  }

  protected override render(): TemplateResult {
    const { open } = this.popup;
    if (open) this.list.wake();
    return html`
      <button
        id="control"
        part="control"
        role="menuitem"
        tabindex="-1"
        aria-haspopup="menu"
        aria-expanded=${open}
        ?disabled=${this.disabled}
        @click=${this.#enter}
        @keydown=${this.#enter}
      >
        ${renderRow(this, this.heading, this)}
        ${renderIcon(this, this.iconTrailing ? '' : 'chevron-right', 'micro', 'icon-trailing', 'directional')}
      </button>
      ${
        open
          ? html`<div id="panel" part="panel" popover="manual" role="menu" tabindex="-1" aria-label=${this.heading} @keydown=${this.#leave}>
            <slot></slot>
          </div>`
          : nothing
      }
    `;
  }
}
