import { $pageStyles } from '../../element/hooks.js';
import { StaticElement } from '../../element/static-element.js';
import styles from './item.css';
import pageStyles from './item.page.css';

/**
 * A row of settings or of a list. It has a surface of its own unless it is in a group.
 *
 * @slot - Media, a heading, a subheading and actions, each if it is wanted.
 */
export class FluxItem extends StaticElement {
  static override styles = [styles];
  static override [$pageStyles] = pageStyles;
}
