import { $wrapper } from '../../a11y/hooks.js';
import { flag } from '../../element/attributes.js';
import { $refresh } from '../../element/hooks.js';
import { followHeader } from './header-height.js';
import gutters from './gutters.css';
import styles from './header.css';
import { LayoutPart } from './layout-part.js';

/**
 * The bar at the top of the page. Written after the sidebar it sits beside it, and written before, above it.
 *
 * @slot - A brand, a navbar, a profile, or anything.
 * @cssprop --flux-container-width - The most width that the content takes with `container`. The default is 80rem.
 */
export class FluxHeader extends LayoutPart {
  static override styles = [gutters, styles];

  /** Stays at the top while the page scrolls. */
  @flag() sticky!: boolean;

  /** Keeps the content to a container's width. */
  @flag() container!: boolean;

  get [$wrapper](): string {
    return 'header';
  }

  override [$refresh](): void {
    super[$refresh]();
    followHeader(this, this.sticky && this.isConnected);
  }

  disconnectedCallback(): void {
    followHeader(this, false);
  }
}
