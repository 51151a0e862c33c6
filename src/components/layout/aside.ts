import { $wrapper } from '../../a11y/hooks.js';
import { flag } from '../../element/attributes.js';
import styles from './aside.css';
import gutters from './gutters.css';
import { LayoutPart } from './layout-part.js';

/**
 * A column after the main content. On a narrow screen it goes below.
 *
 * @slot - The content.
 */
export class FluxAside extends LayoutPart {
  static override styles = [gutters, styles];

  /** Stays in view while the page scrolls. */
  @flag() sticky!: boolean;

  get [$wrapper](): string {
    return 'aside';
  }
}
