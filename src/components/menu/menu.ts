import type { CSSResultGroup } from 'lit';
import { flag } from '../../element/attributes.js';
import { PanelElement } from '../../overlay/panel.js';
import { MenuList, type MenuHost } from './menu-list.js';
import styles from './menu.css';

/**
 * A menu of actions, driven by the arrow keys and by typing. A `flux-dropdown` or `flux-context` opens it.
 *
 * @slot - Items, checkboxes, radios, groups, submenus, headings and separators.
 */
export class FluxMenu extends PanelElement implements MenuHost {
  static override styles: CSSResultGroup = [PanelElement.styles, styles];

  /** Stays open when an item is chosen. */
  @flag() keepOpen!: boolean;

  /** @internal */
  override readonly popupRole = 'menu';

  /** @internal */
  readonly list: MenuList = new MenuList(this);

  /** @internal */
  override prepare(): void {
    this.list.wake();
  }

  protected override takeFocus(where: 'first' | 'last' | 'panel'): void {
    this.list.focus(where);
  }

  protected override willUpdate(): void {
    if (this.popup.open) this.list.wake();
  }
}
