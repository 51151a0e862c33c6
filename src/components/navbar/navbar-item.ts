import type { CSSResultGroup } from 'lit';
import { hasContent, watchContent } from '../../dom/content.js';
import { flag } from '../../element/attributes.js';
import { $beforeRender, $setState } from '../../element/hooks.js';
import { navItem } from '../../patterns/navigation/nav-item.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import styles from './navbar-item.css';

/**
 * A link in a navbar, or with no `href` a button, such as the trigger of a dropdown.
 *
 * @cssstate square - The item is square, by its attribute or because it has only an icon.
 */
export class FluxNavbarItem extends navItem(PressableElement) {
  static override styles: CSSResultGroup = [super.styles, styles];

  /** As wide as it is high. An item that has only an icon is square unless this is `false`. */
  @flag({ fallback: null }) square!: boolean | null;

  override [$beforeRender](): void {
    watchContent(this, this);
    this[$setState](
      'square',
      this.square ?? !(hasContent(this) || this.badge || this.iconTrailing || (this.label && !this.icon)),
    );
  }
}
