import { StaticElement } from '../../element/static-element.js';
import styles from './kanban-column-footer.css';

/**
 * The foot of a column.
 *
 * @slot - Anything, such as a button that adds a card.
 */
export class FluxKanbanColumnFooter extends StaticElement {
  static override styles = [styles];
}
