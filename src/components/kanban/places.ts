/* The places on a board where a card can be. */
import { textOf } from '../../dom/content.js';
import { isVisible } from '../../dom/platform.js';
import { FluxKanbanCard } from './kanban-card.js';
import { FluxKanbanColumnCards } from './kanban-column-cards.js';
import { FluxKanbanColumnHeader } from './kanban-column-header.js';
import { FluxKanbanColumn } from './kanban-column.js';
import { FluxKanban } from './kanban.js';

/** A list, and the card in it that comes next. With none, it is the end. */
export interface Place {
  list: FluxKanbanColumnCards;
  next?: FluxKanbanCard;
}

type Class<T> = abstract new () => T;

const within = <T>(root: Element, kind: Class<T>): T[] =>
  [...root.querySelectorAll('*')].filter((each) => each instanceof kind) as T[];

export function nearest<T>(element: Element | null, kind: Class<T>): T | undefined {
  return !element ? undefined : element instanceof kind ? element : nearest(element.parentElement, kind);
}

export const listsOf = (board: FluxKanban): FluxKanbanColumnCards[] =>
  within(board, FluxKanbanColumnCards).filter((list) => nearest(list, FluxKanban) === board && isVisible(list));

export const cardsOf = (list: Element, except?: Element): FluxKanbanCard[] =>
  [...list.children].filter((each): each is FluxKanbanCard => each instanceof FluxKanbanCard && each !== except);

/** A filter may have hidden some. */
export const shownCardsOf = (list: Element, except?: Element): FluxKanbanCard[] =>
  cardsOf(list, except).filter((card) => isVisible(card));

export function placeOf(card: FluxKanbanCard): Place {
  const list = card.parentElement as FluxKanbanColumnCards;
  const cards = shownCardsOf(list);
  return { list, next: cards[cards.indexOf(card) + 1] };
}

/** The position of a place among some cards. */
export const indexIn = (cards: FluxKanbanCard[], { next }: Place): number =>
  cards.includes(next!) ? cards.indexOf(next!) : cards.length;

export const columnName = (list: Element): string => nearest(list, FluxKanbanColumn)?.name ?? '';

export function columnTitle(list: Element): string {
  const [header] = within(nearest(list, FluxKanbanColumn) ?? list, FluxKanbanColumnHeader);
  return (header && (header.heading || textOf(header))) || columnName(list);
}

/** The place that is nearest to a point. */
export function placeAt(lists: FluxKanbanColumnCards[], card: FluxKanbanCard, x: number, y: number): Place {
  const distances = lists.map((list) => {
    const { left, right, top, bottom } = (nearest(list, FluxKanbanColumn) ?? list).getBoundingClientRect();
    // Below a short column is still that column.
    return Math.max(left - x, x - right, 0) + Math.max(top - y, y - bottom, 0) / 100;
  });
  const list = lists[distances.indexOf(Math.min(...distances))]!;
  const isBelow = (other: Element): boolean => {
    const { top, height } = other.getBoundingClientRect();
    return y < top + height / 2;
  };
  return { list, next: shownCardsOf(list, card).find(isBelow) };
}
