import type { CSSResultGroup } from 'lit';
import { flag } from '../../element/attributes.js';
import { $beforeRender } from '../../element/hooks.js';
import styles from '../../patterns/menu/menu.css';
import { $popup, $popupRole, $prepare, $takeFocus } from '../../patterns/panel/hooks.js';
import { PanelElement } from '../../patterns/panel/panel.js';
import { $list } from './hooks.js';
import { MenuList, type MenuHost } from './menu-list.js';

/**
 * A menu of actions, driven by the arrow keys and by typing. A `flux-dropdown` or `flux-context` opens it.
 *
 * @slot - Items, checkboxes, radios, groups, submenus, headings and separators.
 */
export class FluxMenu extends PanelElement implements MenuHost {
  static override styles: CSSResultGroup = [PanelElement.styles, styles];

  /** Stays open when an item is chosen. */
  @flag() keepOpen!: boolean;

  override readonly [$popupRole] = 'menu';

  readonly [$list]: MenuList = new MenuList(this);

  override [$prepare](): void {
    super[$prepare]();
    this[$list].wake();
  }

  override [$takeFocus](where: 'first' | 'last' | 'panel'): void {
    this[$list].focus(where);
  }

  override [$beforeRender](): void {
    super[$beforeRender]();
    if (this[$popup].open) this[$list].wake();
  }
}
