import type { CSSResultGroup } from 'lit';
import { onApproach } from '../../dom/approach.js';
import { elementsByIds, focusedElement, isMatch } from '../../dom/tree.js';
import { warn } from '../../dom/warn.js';
import { keywords, number, text } from '../../element/attributes.js';
import { withDisabled } from '../../element/disabled.js';
import { FluxElement } from '../../element/element.js';
import { Children } from '../../element/relations.js';
import type { Placement } from '../../overlay/placement.js';
import { loadPlacement } from '../../overlay/popup.js';
import { parsePosition, positions, type Position } from '../../overlay/position.js';
import { $openFrom, $placement, $popup, $returnFocus } from '../../patterns/panel/hooks.js';
import { PanelElement, panelRelation, type Opener } from '../../patterns/panel/panel.js';
import styles from './context.css';

/** How far a finger may stray during a long press, in pixels. */
const slack = 10;

/**
 * Opens a menu where its area is right-clicked or long-pressed, or with the keyboard's menu key.
 *
 * @slot - The area, and then the `flux-menu`.
 * @fires beforetoggle - The menu is about to open or close. An opening can be cancelled.
 * @fires toggle - The menu has opened or closed.
 * @attr disabled - Leaves the browser's own menu in place.
 */
export class FluxContext extends withDisabled(FluxElement) implements Opener {
  static override styles: CSSResultGroup = styles;

  /** Which way the menu extends from the pointer: `top` or `bottom`, then `start`, `center` or `end`. */
  @keywords(positions, { fallback: 'bottom end' }) position!: Position;

  /** The distance from the pointer, in pixels. */
  @number({ fallback: 4 }) gap!: number;

  /** A shift from the pointer in pixels, as `x y`. */
  @text() offset!: string;

  /** The id of a menu elsewhere, which several areas can share. */
  @text() target!: string;

  /** What the menu's `data-detail` says when this area has opened it. */
  @text() detail!: string;

  readonly #panels = new Children<Opener, PanelElement>(this, panelRelation);
  #point = new DOMRect();
  #focused?: HTMLElement | null;
  /** Whether the press that is under way has opened the menu. */
  #isHeldOpen = false;
  #endLongPress?: () => void;

  constructor() {
    super();
    this.addEventListener('contextmenu', this.#open);
    onApproach(this, loadPlacement);
    // Safari on a phone sends no `contextmenu`.
    for (const type of ['pointerdown', 'pointerup', 'pointercancel'] as const) {
      this.addEventListener(type, (event) => {
        this.#endLongPress?.();
        const starts =
          type === 'pointerdown' && event.pointerType === 'touch' && !this.#isInPanel(event) && !this.#isInModal(event);
        if (type === 'pointerdown') this.#isHeldOpen = false;
        if (starts) this.#awaitLongPress(event);
      });
    }
    // The mouse events that follow the lift of the finger would close the menu, and click what is under it.
    this.addEventListener('touchend', (event) => {
      if (this.#isHeldOpen && event.cancelable) event.preventDefault();
    });
  }

  /** Around a table's row, the element has no box of its own. */
  get #area(): Element {
    return this.getClientRects().length ? this : (this.firstElementChild ?? this);
  }

  #isInPanel(event: Event): boolean {
    return event.composedPath().some((each) => this.#panels.all.includes(each as PanelElement));
  }

  /** A modal that is written in the area or in the menu is no part of either. */
  #isInModal(event: Event): boolean {
    const path = event.composedPath();
    return path.slice(0, Math.max(path.indexOf(this), 0)).some((each) => isMatch(each, 'dialog'));
  }

  /** A finger that drags a slider or a card is never cancelled, as one that scrolls is. */
  #awaitLongPress(down: PointerEvent): void {
    const timer = setTimeout(() => this.#open(down), 700);
    const onMove = ({ x, y }: PointerEvent): unknown => Math.hypot(x - down.x, y - down.y) > slack && end();
    const end = (this.#endLongPress = (): void => {
      clearTimeout(timer);
      this.removeEventListener('pointermove', onMove);
    });
    this.addEventListener('pointermove', onMove);
  }

  #open(event: MouseEvent): void {
    this.#endLongPress?.();
    if (this.disabled || event.defaultPrevented || this.#isInModal(event)) return;
    if (this.#isInPanel(event)) return event.preventDefault();
    const panel = this.target ? elementsByIds(this, this.target)[0] : this.#panels.all[0];
    if (!(panel instanceof PanelElement)) {
      return warn(this, 'has no menu. Put a <flux-menu> inside it, or give the id of one in target.');
    }
    event.preventDefault();
    this.#isHeldOpen = true;
    panel[$popup].dismiss();

    const [x = 0, y = 0] = this.offset
      .trim()
      .split(/\s+/)
      .map((part) => parseFloat(part) || 0);
    const area = this.#area.getBoundingClientRect();
    this.#point = new DOMRect(event.clientX - area.x + x, event.clientY - area.y + y);
    this.#focused = focusedElement();
    if (this.detail) panel.dataset.detail = this.detail;
    else delete panel.dataset.detail;
    panel[$openFrom](this, event.button === 2 ? 'panel' : 'first');
  }

  /** The point moves with the area when the page scrolls. */
  [$placement](): Placement {
    const { side, align } = parsePosition(this.position, 'bottom', 'end');
    const getBoundingClientRect = (): DOMRect => {
      const area = this.#area.getBoundingClientRect();
      return new DOMRect(area.x + this.#point.x, area.y + this.#point.y);
    };
    // A menu that extends to the end has its start at the pointer.
    const edge = ({ start: 'end', center: 'center', end: 'start' } as const)[align];
    return { anchor: { getBoundingClientRect, contextElement: this.#area }, side, align: edge, gap: this.gap };
  }

  [$returnFocus](): HTMLElement | null | undefined {
    return this.#focused;
  }
}
