import type { CSSResultGroup } from 'lit';
import { navItem } from '../../patterns/navigation/nav-item.js';
import { PressableElement } from '../../patterns/pressable/pressable.js';
import styles from './navlist-item.css';

/** A link in a navlist, or with no `href` a button. */
export class FluxNavlistItem extends navItem(PressableElement) {
  static override styles: CSSResultGroup = [super.styles, styles];
}
