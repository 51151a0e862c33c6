import boxed from '../../element/boxed.css';
import { StaticElement } from '../../element/static-element.js';
import styles from '../navlist/navlist.css';

/**
 * The links of a sidebar. Where there are several, name each with `aria-label`.
 *
 * @slot - Items and groups.
 */
export class FluxSidebarNav extends StaticElement {
  static override styles = [boxed, styles];

  protected override get wrapper(): string {
    return 'nav';
  }
}
