import type { CSSResultGroup } from 'lit';
import { FluxElement } from '../../element/element.js';
import styles from './menu-heading.css';

/**
 * A caption among the items of a menu.
 *
 * @slot - The text.
 */
export class FluxMenuHeading extends FluxElement {
  static override styles: CSSResultGroup = styles;
}
