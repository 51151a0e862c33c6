import { $wrapper } from '../../a11y/hooks.js';
import { withSemanticWrapper } from '../../a11y/semantic-wrapper.js';
import boxed from '../../a11y/wrapper-box.css';
import { StaticElement } from '../../element/static-element.js';
import styles from '../../patterns/navigation/nav-column.css';

/**
 * The links of a sidebar. Where there are several, name each with `aria-label`.
 *
 * @slot - Items and groups.
 */
export class FluxSidebarNav extends withSemanticWrapper(StaticElement) {
  static override styles = [boxed, styles];

  get [$wrapper](): string {
    return 'nav';
  }
}
