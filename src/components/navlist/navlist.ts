import { $wrapper } from '../../a11y/hooks.js';
import { withSemanticWrapper } from '../../a11y/semantic-wrapper.js';
import boxed from '../../a11y/wrapper-box.css';
import { openKeyword } from '../../element/attributes.js';
import type { Variant } from '../../element/keywords.js';
import { StaticElement } from '../../element/static-element.js';
import styles from '../../patterns/navigation/nav-column.css';

/**
 * A column of links. Where a page has several, name each with `aria-label`.
 *
 * @slot - Items and groups.
 */
export class FluxNavlist extends withSemanticWrapper(StaticElement) {
  static override styles = [boxed, styles];

  /** `outline` raises the current item on a surface of its own. */
  @openKeyword('') variant!: Variant<'' | 'outline'>;

  get [$wrapper](): string {
    return 'nav';
  }
}
