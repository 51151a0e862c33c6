import { $wrapper } from '../../a11y/hooks.js';
import { flag } from '../../element/attributes.js';
import gutters from './gutters.css';
import { LayoutPart } from './layout-part.js';
import styles from './main.css';

/**
 * The main content of the page. Its parent lays out the header, sidebar, aside and footer around it.
 *
 * @slot - The content.
 * @cssprop --flux-container-width - The most width that the content takes with `container`. The default is 80rem.
 */
export class FluxMain extends LayoutPart {
  static override styles = [gutters, styles];

  /** Keeps the content to a container's width. */
  @flag() container!: boolean;

  /** Frames the content as a surface of its own, on a wide screen. */
  @flag() inset!: boolean;

  get [$wrapper](): string {
    return 'main';
  }
}
