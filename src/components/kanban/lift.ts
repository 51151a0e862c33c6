import { Sheet } from '../../dom/sheet.js';
import { $addStyles, $setState } from '../../element/hooks.js';
import type { FluxKanbanCard } from './kanban-card.js';
import { indexIn, placeOf, shownCardsOf, type Place } from './places.js';

/** One card is moved at a time, so these serve every board. */
const [cardSheet, listSheet] = [new Sheet(), new Sheet()];

/**
 * A card in the air, and the gap where it would land. Both are drawn from shadow roots: the page's elements stay as
 * they are until the drop, so a framework never finds them moved.
 */
export class Lift {
  origin: Place;
  place: Place;
  /** The cards that were below the gap when it was last shown. */
  #below: FluxKanbanCard[] = [];
  readonly #gap = document.createElement('div');
  readonly #size: string;
  readonly #height: number;
  #shift = { x: 0, y: 0 };

  constructor(readonly card: FluxKanbanCard) {
    const { x, y, width, height } = card.getBoundingClientRect();
    this.#size = `width:${width}px!important`;
    this.#height = height;
    this.#gap.setAttribute('part', 'gap');
    this.place = this.origin = placeOf(card);
    card[$addStyles](cardSheet);
    card[$setState]('lifted', true);
    this.showGap(this.origin);
    this.#writeShift();
    this.showCard(x, y);
  }

  get hasMoved(): boolean {
    return this.place.list !== this.origin.list || this.place.next !== this.origin.next;
  }

  showGap(place: Place): void {
    const { list, next } = (this.place = place);
    const others = shownCardsOf(list, this.card);
    this.#below = others.slice(indexIn(others, place));
    const position = next ? [...list.children].indexOf(next) : list.children.length;
    if (this.#gap.parentNode !== list.shadowRoot) list.shadowRoot!.append(this.#gap);
    listSheet.addTo(list.shadowRoot!);
    listSheet.replace(
      `[part]{height:${this.#height}px}slot:not(:last-child)::slotted(:nth-child(n+${position + 1})){order:1}`,
    );
  }

  /** After the page has changed its cards, the gap stays above those that are left of the ones that it was above. */
  followPage(): void {
    const { list } = this.place;
    if (this.card.parentElement === this.origin.list) this.origin = placeOf(this.card);
    this.showGap({ list, next: this.#below.find((card) => card.parentElement === list) });
  }

  #writeShift(): void {
    cardSheet.replace(`:host(:state(lifted)){${this.#size};translate:${this.#shift.x}px ${this.#shift.y}px}`);
  }

  /** Puts the card's corner at a point of the window. It measures, since an ancestor may be what `fixed` goes by. */
  showCard(x: number, y: number): void {
    const now = this.card.getBoundingClientRect();
    this.#shift = { x: this.#shift.x + x - now.x, y: this.#shift.y + y - now.y };
    this.#writeShift();
  }

  /** For the keys: the card lies in the gap. */
  showCardInGap(reveals = false): void {
    if (reveals) this.#gap.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    const { x, y } = this.#gap.getBoundingClientRect();
    this.showCard(x, y);
  }

  end(): void {
    this.#gap.remove();
    this.card[$setState]('lifted', false);
  }
}
