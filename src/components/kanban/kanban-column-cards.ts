import { StaticElement } from '../../element/static-element.js';
import styles from './kanban-column-cards.css';

/**
 * The list of a column's cards, which has room for a drop while it is empty. A page's own sorting goes on it.
 *
 * @slot - The cards.
 * @csspart gap - Where a card that is being moved would land.
 */
export class FluxKanbanColumnCards extends StaticElement {
  static override styles = [styles];
}
