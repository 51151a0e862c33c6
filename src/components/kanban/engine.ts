import { html, type ReactiveController } from 'lit';
import { takesPress } from '../../dom/inner-control.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import type { Phrase } from '../../i18n/translations.js';
import type { FocusKeeper } from '../../list/focus-keeper.js';
import { hasModifier, inlineStep } from '../../list/keys.js';
import { followPress } from './drag.js';
import { $handle, $title } from './hooks.js';
import { FluxKanbanCard } from './kanban-card.js';
import type { FluxKanban } from './kanban.js';
import { Lift } from './lift.js';
import {
  cardsOf,
  columnName,
  columnTitle,
  indexIn,
  listsOf,
  placeAt,
  placeOf,
  shownCardsOf,
  type Place,
} from './places.js';

/** How long a page that has cancelled a move may take to make it itself, and still have the focus follow. */
const patience = 10_000;

/** Moves the cards of a sortable board. */
export class Engine implements ReactiveController {
  readonly #board: FluxKanban;
  readonly #keeper: FocusKeeper;
  #lift?: Lift;
  /** The lift that was begun by keys, which lasts only while its card has the focus. */
  #keyLift?: Lift;
  /** Ends the listeners of the press or of the lift that is under way. */
  #stop?: () => void;
  #stopWaiting?: () => void;
  #status = '';

  constructor(board: FluxKanban, keeper: FocusKeeper) {
    this.#board = board;
    this.#keeper = keeper;
    board.addController(this);
    board.addEventListener('pointerdown', (event) => this.#onPress(event));
    board.addEventListener('keydown', (event) => this.#onKeydown(event));
    // Firefox presses a button as Space comes up, whatever happened as it went down.
    board.addEventListener(
      'keyup',
      (event) => event.key === ' ' && this.#cardWithKeys(event) && event.preventDefault(),
    );
    // The browser decides as a touch starts whether a listener can keep it from scrolling.
    board.addEventListener('touchmove', (event) => this.#lift && event.cancelable && event.preventDefault(), {
      passive: false,
    });
    // A screen reader presses the handle with a click, and sends no key.
    board.addEventListener('click', (event) => {
      const card = this.#cardWithKeys(event);
      if (card?.[$handle]?.id === 'handle' && !event.detail) this.#toggle(card);
    });
  }

  render(): unknown {
    return html`<div class="status" role="status">${this.#status}</div>`;
  }

  /** The board updates when a card comes or goes. */
  hostUpdated(): void {
    this.#lift?.followPage();
    this.#keyLift?.showCardInGap();
  }

  hostDisconnected(): void {
    this.#end();
    this.#stopWaiting?.();
  }

  /** A card has lost the focus or its place. If keys had lifted it, that ends once the page has made its changes. */
  interrupt(card: FluxKanbanCard): void {
    const lift = this.#keyLift;
    if (lift?.card === card) queueMicrotask(() => lift === this.#keyLift && this.#putBack());
  }

  #cardAt(event: Event): FluxKanbanCard | undefined {
    const card = event.composedPath().find((each) => each instanceof FluxKanbanCard);
    return card?.[$handle] && listsOf(this.#board).some((list) => list === card.parentElement) ? card : undefined;
  }

  #cardWithKeys(event: Event): FluxKanbanCard | undefined {
    const card = this.#cardAt(event);
    return card?.[$handle] === event.composedPath()[0] ? card : undefined;
  }

  #say(card: FluxKanbanCard, place: Place, what?: Phrase): void {
    const others = shownCardsOf(place.list, card);
    const where = { column: columnTitle(place.list), position: indexIn(others, place) + 1, count: others.length + 1 };
    const words = [
      what && translate(this.#board, what, { card: card[$title] }),
      translate(this.#board, strings.cardPlace, where),
    ];
    this.#status = words.filter(Boolean).join(' ');
    this.#board.requestUpdate();
  }

  #begin(card: FluxKanbanCard): Lift {
    this.#stopWaiting?.();
    const lift = (this.#lift = new Lift(card));
    this.#say(card, lift.place, strings.cardLifted);
    return lift;
  }

  #moveGap(lift: Lift, place: Place): void {
    if (place.list === lift.place.list && place.next === lift.place.next) return;
    lift.showGap(place);
    this.#say(lift.card, place);
  }

  #end(): void {
    this.#stop?.();
    this.#lift?.end();
    this.#stop = this.#lift = this.#keyLift = undefined;
  }

  #putBack(): void {
    const lift = this.#lift;
    this.#end();
    if (!lift) return;
    if (this.#board.contains(lift.card)) return this.#say(lift.card, placeOf(lift.card), strings.cardReturned);
    this.#status = '';
    this.#board.requestUpdate();
  }

  #drop(): void {
    const { card, place, origin, hasMoved } = this.#lift!;
    // The page may have rendered again meanwhile.
    const isStale = card.parentElement !== origin.list || !place.list.isConnected || !card[$handle];
    if (isStale) return this.#putBack();
    this.#end();
    if (!hasMoved) return this.#say(card, place, strings.cardDropped);

    const others = cardsOf(place.list, card);
    const [oldIndex, newIndex] = [cardsOf(origin.list).indexOf(card), indexIn(others, place)];
    const detail = { card, from: columnName(origin.list), to: columnName(place.list), oldIndex, newIndex };
    const hadFocus = card.matches(':focus-within');
    const arrive = (arrived: FluxKanbanCard): void => {
      if (hadFocus && (document.activeElement === document.body || this.#keeper.isStandingIn)) arrived.focus();
      this.#say(arrived, placeOf(arrived), strings.cardDropped);
    };
    const title = card[$title];
    if (!this.#board.dispatchEvent(new CustomEvent('move', { detail, cancelable: true }))) {
      this.#say(card, origin, strings.cardReturned);
      return this.#waitFor(
        () => cardsOf(place.list).find((each, at) => at === newIndex && each[$title] === title),
        arrive,
      );
    }
    if (others[newIndex]) others[newIndex].before(card);
    else if (others.length) others.at(-1)!.after(card);
    else place.list.append(card);
    arrive(card);
  }

  /** A page that moves its own data may make a new element for the card, at once or after a request. */
  #waitFor(find: () => FluxKanbanCard | undefined, arrive: (card: FluxKanbanCard) => void): void {
    const look = (): void => {
      const card = find();
      if (!card) return;
      stop();
      void card.updateComplete.then(() => arrive(card));
    };
    const observer = new MutationObserver(look);
    const timer = setTimeout(() => stop(), patience);
    const stop = (this.#stopWaiting = (): void => {
      observer.disconnect();
      clearTimeout(timer);
    });
    observer.observe(this.#board, { childList: true, subtree: true, attributeFilter: ['heading'] });
    look();
  }

  #onPress(event: PointerEvent): void {
    const card = this.#cardAt(event);
    if (!event.isPrimary || event.button || event.defaultPrevented) return;
    this.#putBack();
    if (!card) return;
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(card)).filter((each) => each !== card[$handle]);
    if (inside.some(takesPress)) return;

    const { x, y } = card.getBoundingClientRect();
    let lift: Lift;
    let lists: Place['list'][];
    this.#stop = followPress(event, {
      start: () => {
        lists = listsOf(this.#board);
        lift = this.#begin(card);
      },
      move: (clientX, clientY) => {
        if (!card.isConnected) return this.#putBack();
        this.#moveGap(lift, placeAt(lists, card, clientX, clientY));
        lift.showCard(x + clientX - event.clientX, y + clientY - event.clientY);
      },
      end: (isDropped) => (isDropped ? this.#drop() : this.#putBack()),
      scroller: () => lift.place.list,
    });
  }

  #toggle(card: FluxKanbanCard): void {
    if (this.#lift?.card === card) return this.#drop();
    this.#end();
    const lift = (this.#keyLift = this.#begin(card));
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    this.#stop = () => listening.abort();
    for (const type of ['scroll', 'resize']) addEventListener(type, () => lift.showCardInGap(), options);
    card.addEventListener('focusout', () => this.interrupt(card), options);
  }

  /** Across columns a card keeps its position, or goes to the end of a shorter one. */
  #step(lift: Lift, event: KeyboardEvent): void {
    const lists = listsOf(this.#board);
    const list = lists[lists.indexOf(lift.place.list) + inlineStep(event, this.#board)] ?? lift.place.list;
    const down = { ArrowDown: 1, ArrowUp: -1, Home: -Infinity, End: Infinity }[event.key] ?? 0;
    const index = indexIn(shownCardsOf(lift.place.list, lift.card), lift.place) + down;
    this.#moveGap(lift, { list, next: shownCardsOf(list, lift.card)[Math.max(index, 0)] });
    lift.showCardInGap(true);
  }

  #onKeydown(event: KeyboardEvent): void {
    const [card, lift, { key }] = [this.#cardWithKeys(event), this.#lift, event];
    if (!card || hasModifier(event) || event.defaultPrevented) return;
    if (key === ' ' || (lift && key === 'Enter')) {
      if (!event.repeat) this.#toggle(card);
    } else if (lift && key === 'Escape') this.#putBack();
    else if (lift && /^(Arrow|Home|End)/.test(key)) this.#step(lift, event);
    else return;
    event.preventDefault();
  }
}
