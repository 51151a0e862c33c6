import { $wrapper } from '../../a11y/hooks.js';
import { flag } from '../../element/attributes.js';
import styles from './footer.css';
import gutters from './gutters.css';
import { LayoutPart } from './layout-part.js';

/**
 * The foot of the page, below the main content.
 *
 * @slot - The content.
 * @cssprop --flux-container-width - The most width that the content takes with `container`. The default is 80rem.
 */
export class FluxFooter extends LayoutPart {
  static override styles = [gutters, styles];

  /** Keeps the content to a container's width. */
  @flag() container!: boolean;

  get [$wrapper](): string {
    return 'footer';
  }
}
