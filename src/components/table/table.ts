import { createResizeObserver } from '../../dom/platform.js';
import { isMatch, pathOf } from '../../dom/tree.js';
import { flag } from '../../element/attributes.js';
import { $refresh } from '../../element/hooks.js';
import { States } from '../../element/states.js';
import { $partRole } from './hooks.js';
import { keep } from './keep-attribute.js';
import { leaveRoom, offsetStickyColumns, stickyWidths } from './sticky-columns.js';
import { TablePart } from './table-part.js';
import styles from './table.css';
import { uncoverFocus } from './uncover-focus.js';

let resizes: ResizeObserver | undefined;

/** About the width of a printed page, in pixels. */
const paperWidth = 700;

const canScroll = (node: Node): boolean =>
  node instanceof Element && !isMatch(node, 'html,body') && /auto|scroll|hidden/.test(getComputedStyle(node).overflowY);

const isScrolled = (node: Node): boolean => node instanceof Element && node.scrollTop > 0 && canScroll(node);

/**
 * A table of data. One that is too wide, or taller than its `max-height`, scrolls, and is then a stop for the Tab key.
 * Name it with `aria-label` or `aria-labelledby`.
 *
 * @slot - A `flux-table-columns` and a `flux-table-rows`.
 * @cssprop --flux-bleed - How far a table with `bleed` reaches out at each side. A card sets it.
 */
export class FluxTable extends TablePart {
  static override styles = [styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'tabindex'];
  }

  /** Reaches the sides of the card around it, and keeps its text in line with the card's. */
  @flag() bleed!: boolean;

  #scrolls = false;
  #states?: States;

  get [$partRole](): string {
    return 'table';
  }

  get #grid(): HTMLSlotElement {
    return this.shadowRoot!.firstElementChild as HTMLSlotElement;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#grid.role = 'none';
    resizes ??= createResizeObserver((entries) => {
      for (const { target } of entries) {
        (target instanceof FluxTable ? target : ((target.parentNode as ShadowRoot).host as FluxTable)).#measure();
      }
    });
    for (const box of [this, this.#grid]) resizes?.observe(box);
    addEventListener('beforeprint', this.#fitPaper);
    this.addEventListener('focusin', this.#onFocus);
  }

  disconnectedCallback(): void {
    for (const box of [this, this.#grid]) resizes?.unobserve(box);
    removeEventListener('beforeprint', this.#fitPaper);
  }

  #setState(name: string, on: boolean): void {
    (this.#states ??= new States(this.attachInternals())).set(name, on);
  }

  /** The browser scrolls to the focus only after the event. */
  #onFocus(event: Event): void {
    const path = event.composedPath();
    requestAnimationFrame(() => {
      const scroller = this.#scrolls ? this : (pathOf(this).slice(1).find(isScrolled) as Element | undefined);
      uncoverFocus(this, path.slice(0, path.indexOf(this)), scroller ?? window);
    });
  }

  /** Words break on paper only if the columns would not all fit otherwise. */
  readonly #fitPaper = (): void => {
    const { style } = this.#grid;
    Object.assign(style, { width: 'min-content', whiteSpace: 'normal' });
    this.#setState('crowded', this.#grid.offsetWidth > paperWidth);
    Object.assign(style, { width: '', whiteSpace: '' });
  };

  #measure(): void {
    const grid = this.#grid;
    const scrolls = grid.offsetWidth > this.clientWidth + 1 || grid.offsetHeight > this.clientHeight + 1;
    if (this.#scrolls && !scrolls && this.tabIndex === 0) {
      this.#scrolls = false;
      this.removeAttribute('tabindex');
    }
    this.#scrolls = scrolls;
    this[$refresh]();
    // A header sticks to the nearest box that can scroll, so a table that fits leaves that to the page.
    if (this.querySelector('flux-table-columns[sticky]')) requestAnimationFrame(() => this.#markFit());
    const cells = [...(this.querySelector('flux-table-columns,flux-table-row')?.children ?? [])];
    const widths = stickyWidths(cells);
    this.#setState('too-narrow-to-stick', !leaveRoom(widths, this.clientWidth));
    if (widths.filter(Boolean).length > 1) offsetStickyColumns(grid, widths);
  }

  #markFit(): void {
    this.#setState('fits', !this.#scrolls);
    this.#setState('scrolls-with-page', !this.#scrolls && !pathOf(this).slice(1).some(canScroll));
  }

  override [$refresh](): void {
    super[$refresh]();
    if (this.#scrolls) keep(this, 'tabindex', this.getAttribute('tabindex') ?? '0');
  }
}
