import { text } from '../../element/attributes.js';
import { StaticElement } from '../../element/static-element.js';
import styles from './kanban-column.css';

/**
 * A column of a board.
 *
 * @slot - A header, the cards and a footer.
 */
export class FluxKanbanColumn extends StaticElement {
  static override styles = [styles];

  /** What the board's `move` event calls it. */
  @text() name!: string;
}
