import { isOverlay, takesKeys } from '../../dom/inner-control.js';
import { isVisible } from '../../dom/platform.js';
import { focusedElement, isMatch, pathOf } from '../../dom/tree.js';
import type { FluxElement } from '../../element/element.js';
import { $isDisabled, $renderNow, $setState } from '../../element/hooks.js';
import { Children, createRelation, Parent, type Relation } from '../../element/relations.js';
import { FocusKeeper } from '../../list/focus-keeper.js';
import { itemForKey } from '../../list/keys.js';
import { Typeahead } from '../../list/typeahead.js';
import type { Popup } from '../../overlay/popup.js';
import { $popup } from '../../patterns/panel/hooks.js';
import { $hasLead, $list, $typeaheadText } from './hooks.js';
import { isHeadingFor } from './pointer-path.js';

/** A menu or a submenu. */
export interface MenuHost extends FluxElement {
  readonly [$list]: MenuList;
  readonly [$popup]: Popup;
  readonly keepOpen: boolean;
}

/** An item of any kind, a submenu's own row included. */
export interface MenuEntry extends FluxElement {
  readonly [$isDisabled]: boolean;
  readonly [$typeaheadText]: string;
  /** Whether it has an icon or a tick, which the other rows then make room for. */
  readonly [$hasLead]: boolean;
  readonly [$popup]?: Popup;
}

const textFields = 'textarea,[contenteditable],input:not([type=checkbox],[type=radio],[type=range])';

/** Whether a key is for a control or an overlay that the page has put in a menu. A toggle leaves keys to the menu. */
export function isForInnerControl(event: KeyboardEvent): boolean {
  const path = event.composedPath() as Element[];
  const menu = path.findIndex((each) => each.role === 'menu');
  const inside = path.slice(0, Math.max(menu, 0));
  return inside.some(isMatch(path[0], 'button[aria-pressed]') ? isOverlay : takesKeys);
}

const entryRelation: Relation<MenuHost, MenuEntry> = createRelation();

/** An entry's tie to the menu or submenu that it is in. */
export const joinMenu = (entry: MenuEntry): Parent<MenuHost, MenuEntry> =>
  new Parent(entry, entryRelation, 'flux-menu');

/** The keys and the pointer in one level of a menu. */
export class MenuList {
  /** Whether it has ever opened, or been about to. Until then its entries render nothing. */
  awake = false;

  readonly #host: MenuHost;
  readonly #outer?: () => MenuHost | undefined;
  readonly #entries: Children<MenuHost, MenuEntry>;
  #typeahead?: Typeahead<MenuEntry>;
  #lastMove?: PointerEvent;
  #pending?: ReturnType<typeof setTimeout>;

  constructor(host: MenuHost, outer?: () => MenuHost | undefined) {
    this.#host = host;
    this.#outer = outer;
    this.#entries = new Children(host, entryRelation, () => this.awake && host.requestUpdate());
  }

  /** Call while the host renders its open panel, and when the user comes near it. */
  wake(): void {
    const host = this.#host;
    const entries = this.#entries.all;
    host[$setState](
      'leads',
      entries.some((entry) => entry[$hasLead]),
    );
    if (this.awake) return;
    this.awake = true;
    for (const entry of entries) entry[$renderNow]();
    new FocusKeeper(
      host,
      () => this.#entries.all,
      () => host[$popup].panel,
    );
    host.addEventListener('keydown', (event) => this.#onKeydown(event));
    host.addEventListener('pointermove', (event) => this.#onPointerMove(event));
    host.addEventListener('pointerleave', () => this.#pointAt());
  }

  /** An entry was chosen: closes every level, unless one of them is kept open. */
  chosen(): void {
    if (this.#host.keepOpen) return;
    if (this.#outer) this.#outer()?.[$list].chosen();
    else this.#host[$popup].dismiss();
  }

  focus(where: 'first' | 'last' | 'panel'): void {
    const entry = where === 'panel' ? undefined : this.#reachable.at(where === 'first' ? 0 : -1);
    (entry ?? this.#host[$popup].panel)?.focus({ preventScroll: where !== 'last' });
  }

  get #reachable(): MenuEntry[] {
    return this.#entries.all.filter((entry) => !entry[$isDisabled] && isVisible(entry));
  }

  /** The part of an event's path that is in this level's panel, unless the event is from a deeper level. */
  #pathInside(event: Event): Element[] | undefined {
    const path = event.composedPath() as Element[];
    const at = path.findIndex((each) => each.role === 'menu');
    return path[at] === this.#host[$popup].panel ? path.slice(0, at + 1) : undefined;
  }

  #onKeydown(event: KeyboardEvent): void {
    if (isForInnerControl(event)) return;
    // The focus returns to the trigger, and the browser moves on from there.
    if (event.key === 'Tab' && !this.#outer) return this.#host[$popup].dismiss();
    const path = this.#pathInside(event);
    if (!path) return;
    const entries = this.#reachable;
    const current = entries.find((entry) => path.includes(entry));
    this.#typeahead ??= new Typeahead((entry) => entry[$typeaheadText]);
    const next =
      itemForKey(event, entries, current, { axis: 'vertical' }) ?? this.#typeahead.itemForKey(event, entries, current);
    if (next) next.focus();
    else if (event.key === ' ' && !event.defaultPrevented && path[0]!.localName !== 'button') {
      event.preventDefault();
      current?.click();
    }
  }

  #onPointerMove(event: PointerEvent): void {
    const last = this.#lastMove;
    // A list that scrolls under a resting pointer gets moves too.
    if (event.pointerType === 'touch' || (last?.x === event.x && last.y === event.y)) return;
    this.#lastMove = event;
    clearTimeout(this.#pending);
    const path = this.#pathInside(event);
    if (!path) return;
    const entry = this.#entries.all.find((each) => path.includes(each) && !each[$isDisabled]);
    const open = this.#entries.all.find((each) => each[$popup]?.open);
    if (open && open !== entry && last && isHeadingFor(open[$popup]!.panel!, last, event)) {
      this.#pending = setTimeout(() => this.#pointAt(entry), 300);
    } else this.#pointAt(entry, true);
  }

  /** Whether the focus is in a text field here, or in a control that has its list or panel open. */
  get #isInUse(): boolean {
    const path = pathOf(focusedElement());
    const inside = path.slice(0, Math.max(path.indexOf(this.#host[$popup].panel!), 0));
    const isPanel = (each: Node): boolean => isOverlay(each) && (each as Element).role !== 'menu';
    return isMatch(inside[0], `${textFields},[role=combobox][aria-expanded=true]`) || inside.some(isPanel);
  }

  /** Moves the focus to what the pointer is on. An open submenu outlasts the pointer's leaving the menu. */
  #pointAt(entry?: MenuEntry, inside = false): void {
    clearTimeout(this.#pending);
    if (!this.#host[$popup].open) return;
    const open = this.#entries.all.some((each) => each[$popup]?.open);
    const isTyping = this.#isInUse;
    if (entry && !isTyping) entry.focus({ preventScroll: true });
    else if (!isTyping && (inside || !open) && this.#entries.all.some((each) => each.matches(':focus-within')))
      this.focus('panel');
    entry?.[$popup]?.show();
  }
}
