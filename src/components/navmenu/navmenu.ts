import type { CSSResultGroup } from 'lit';
import { isVisible } from '../../dom/platform.js';
import { $isDisabled } from '../../element/hooks.js';
import { itemForKey } from '../../list/keys.js';
import styles from '../../patterns/menu/menu.css';
import { $popup, $takeFocus } from '../../patterns/panel/hooks.js';
import { PanelElement } from '../../patterns/panel/panel.js';
import { FluxNavmenuItem } from './navmenu-item.js';

/**
 * A list of links that a `flux-dropdown` opens. Unlike the items of a menu, they are links to screen readers, and Tab
 * visits each. The arrow keys do too.
 *
 * @slot - Items and separators.
 */
export class FluxNavmenu extends PanelElement {
  static override styles: CSSResultGroup = [PanelElement.styles, styles];

  constructor() {
    super();
    this.addEventListener('keydown', this.#onKeydown);
    // Capturing, since a router may stop the click.
    this.addEventListener('click', (event) => this.#itemAt(event) && setTimeout(() => this[$popup].dismiss()), true);
  }

  get #items(): FluxNavmenuItem[] {
    return [...this.querySelectorAll('*')].filter(
      (each): each is FluxNavmenuItem => each instanceof FluxNavmenuItem && !each[$isDisabled] && isVisible(each),
    );
  }

  #itemAt(event: Event): FluxNavmenuItem | undefined {
    return this.#items.find((item) => event.composedPath().includes(item));
  }

  #onKeydown(event: KeyboardEvent): void {
    const item = this.#itemAt(event);
    if (item || event.target === this) itemForKey(event, this.#items, item, { axis: 'vertical' })?.focus();
  }

  override [$takeFocus](where: 'first' | 'last' | 'panel'): void {
    const item = where !== 'panel' && this.#items.at(where === 'first' ? 0 : -1);
    if (item) item.focus({ preventScroll: true });
    else super[$takeFocus](where);
  }
}
