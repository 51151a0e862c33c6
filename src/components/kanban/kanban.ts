import { html, nothing, type CSSResultGroup } from 'lit';
import { LateCode } from '../../dom/late-code.js';
import { flag } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { $afterRender } from '../../element/hooks.js';
import { LateEngine } from '../../element/late-engine.js';
import { Children } from '../../element/relations.js';
import { FocusKeeper } from '../../list/focus-keeper.js';
import type { FluxKanbanCard } from './kanban-card.js';
import styles from './kanban.css';
import { cardRelation } from './relations.js';

const code = new LateCode(() => import('./engine.js'));

/**
 * A board of columns of cards. It is a layout, which a page's own script can sort, until it is `sortable`.
 *
 * @slot - The columns.
 * @fires {CustomEvent<{ card: HTMLElement; from: string; to: string; oldIndex: number; newIndex: number }>} move - A card has been dropped in a new place. `detail` has the `card`, the columns' names as `from` and `to`, and its positions from 0 as `oldIndex` and `newIndex`. Unless the event is cancelled, the card's element is then moved.
 */
export class FluxKanban extends FluxElement {
  static override styles: CSSResultGroup = styles;

  /** Lets the user move the cards, by mouse, by a long touch, and by keys. */
  @flag() sortable!: boolean;

  readonly #cards = new Children<FluxKanban, FluxKanbanCard>(this, cardRelation, (card) => this.#cameOrWent(card));
  readonly #keeper = new FocusKeeper(this, () => this.#cards.all);
  readonly #engine = new LateEngine(this, {
    code,
    when: 'asked',
    create: ({ Engine }) => new Engine(this, this.#keeper),
  });

  #cameOrWent(card: FluxKanbanCard): void {
    this.#engine.current?.interrupt(card);
    this.requestUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'sortable') for (const card of this.#cards.all) card.requestUpdate();
  }

  protected override render(): unknown {
    return html`<slot></slot>${this.#engine.current?.render() ?? nothing}`;
  }

  /** A touch gives no warning of its coming, so the engine is fetched at once. */
  override [$afterRender](): void {
    super[$afterRender]();
    if (this.sortable) this.#engine.start();
  }
}
