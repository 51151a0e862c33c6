import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { focusable } from '../../a11y/focusable.js';
import { $control } from '../../a11y/hooks.js';
import { isRtl } from '../../dom/tree.js';
import { flag, text } from '../../element/attributes.js';
import { withDeferredRender } from '../../element/deferred-render.js';
import { withDisabled } from '../../element/disabled.js';
import { FluxElement } from '../../element/element.js';
import { $shouldRender } from '../../element/hooks.js';
import { $revealContent } from '../../forms/hooks.js';
import { renderIcon } from '../../icons/render.js';
import { inlineStep } from '../../list/keys.js';
import popup from '../../overlay/popup.css';
import { Popup } from '../../overlay/popup.js';
import row from '../../patterns/menu/row.css';
import { renderRow } from '../../patterns/menu/row.js';
import { $popup } from '../../patterns/panel/hooks.js';
import pressable from '../../patterns/pressable/pressable.css';
import { withIcons } from '../../patterns/props/icons.js';
import { $hasLead, $list, $typeaheadText } from './hooks.js';
import { isForInnerControl, joinMenu, MenuList, type MenuEntry, type MenuHost } from './menu-list.js';
import styles from './menu-submenu.css';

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
 * @attr disabled - It cannot be opened.
 * @attr icon-trailing - An icon in place of the chevron.
 */
export class FluxMenuSubmenu
  extends withIcons(withDisabled(withDeferredRender(focusable(FluxElement))), 'mini')
  implements MenuHost, MenuEntry
{
  static override styles: CSSResultGroup = [pressable, row, popup, styles];

  /** The row's label. */
  @text() heading!: string;

  /** Leaves the menu open when one of these items is chosen. */
  @flag() keepOpen!: boolean;

  readonly #menu = joinMenu(this);

  readonly [$list]: MenuList = new MenuList(this, () => this.#menu.element);

  readonly [$popup]: Popup = new Popup(this, {
    panel: 'panel',
    placement: () => ({ anchor: this, side: isRtl(this) ? 'left' : 'right', align: 'start', gap: 2, offset: -5 }),
    returnFocus: () => this[$control],
  });

  /** A mouse has opened the submenu by hovering, so only a second tap closes it. */
  #isTouched = false;

  get [$typeaheadText](): string {
    return this.heading;
  }

  get [$hasLead](): boolean {
    return !!this.icon;
  }

  [$revealContent](): void {
    this[$popup].show();
  }

  #notePointer({ pointerType }: PointerEvent): void {
    this.#isTouched = pointerType === 'touch';
  }

  #enter(event: UIEvent): void {
    if (event instanceof KeyboardEvent && inlineStep(event, this) < 1) return;
    event.preventDefault();
    if (event.type === 'click' && event.detail && this.#isTouched) return this[$popup].toggle();
    this[$popup].show();
    if (!event.detail) this[$list].focus('first');
  }

  #leave(event: KeyboardEvent): void {
    if (event.defaultPrevented || inlineStep(event, this) > -1 || isForInnerControl(event)) return;
    event.preventDefault();
    this[$popup].dismiss();
  }

  get [$shouldRender](): boolean {
    return this.#menu.element?.[$list].awake ?? true;
  }

  protected override render(): TemplateResult {
    const { open } = this[$popup];
    if (open) this[$list].wake();
    return html`
      <button
        id="control"
        part="control"
        role="menuitem"
        tabindex="-1"
        aria-haspopup="menu"
        aria-expanded=${open}
        ?disabled=${this.disabled}
        @pointerdown=${this.#notePointer}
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
          : this[$popup].whileClosed
      }
    `;
  }
}
