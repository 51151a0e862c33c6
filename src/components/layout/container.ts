import { StaticElement } from '../../element/static-element.js';
import styles from './container.css';
import gutters from './gutters.css';

/**
 * Centres its content, with gutters, and keeps it from growing too wide.
 *
 * @slot - The content.
 * @cssprop --flux-container-width - The most width that it takes. The default is 80rem.
 */
export class FluxContainer extends StaticElement {
  static override styles = [gutters, styles];
}
