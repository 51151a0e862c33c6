import { openKeyword } from '../../element/attributes.js';
import boxed from '../../element/boxed.css';
import type { Variant } from '../../element/props.js';
import { StaticElement } from '../../element/static-element.js';
import styles from './navlist.css';

/**
 * A column of links. Where a page has several, name each with `aria-label`.
 *
 * @slot - Items and groups.
 */
export class FluxNavlist extends StaticElement {
  static override styles = [boxed, styles];

  /** `outline` raises the current item on a surface of its own. */
  @openKeyword('') variant!: Variant<'' | 'outline'>;

  protected override get wrapper(): string {
    return 'nav';
  }
}
