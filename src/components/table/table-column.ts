import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { afterDispatch } from '../../dom/events.js';
import { isOnInnerControl } from '../../dom/inner-control.js';
import { flag, keyword, number } from '../../element/attributes.js';
import { FluxElement } from '../../element/element.js';
import { alignments, type Alignment } from '../../element/keywords.js';
import { renderIcon } from '../../icons/render.js';
import { keep } from './keep-attribute.js';
import span from './span.css';
import styles from './table-column.css';

/**
 * The header of a column. A sortable one asks to be sorted; the page sorts, and sets `sorted` and `direction`.
 *
 * @slot - The label.
 * @csspart control - The button of a sortable column.
 * @csspart icon - The arrow of a sortable column.
 * @fires {CustomEvent<{ direction: 'asc' | 'desc' }>} sort - The user asks to sort by this column. It bubbles, and `detail.direction` is the direction that comes next.
 */
export class FluxTableColumn extends FluxElement {
  static override styles: CSSResultGroup = [span, styles];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'role', 'aria-sort', 'aria-colspan'];
  }

  /** Where the label sits. */
  @keyword(alignments) align!: Alignment;

  /** Makes the label a button that fires `sort`. */
  @flag() sortable!: boolean;

  /** Says that the rows are in this column's order. */
  @flag() sorted!: boolean;

  /** Which way the rows are sorted. */
  @keyword(['asc', 'desc']) direction!: 'asc' | 'desc';

  /** Keeps the header in view while the table scrolls sideways. Put it on the column's cells too. */
  @flag() sticky!: boolean;

  /** How many columns the header covers. */
  @number({ attribute: 'colspan', fallback: 1 }) colSpan!: number;

  constructor() {
    super();
    this.addEventListener('click', this.#onClick, true);
  }

  #onClick(event: Event): void {
    if (!this.sortable || isOnInnerControl(event, this)) return;
    const detail = { direction: this.sorted && this.direction === 'asc' ? 'desc' : 'asc' };
    afterDispatch(event, () => this.dispatchEvent(new CustomEvent('sort', { bubbles: true, detail })));
  }

  protected override render(): TemplateResult {
    const { sorted, direction } = this;
    const spans = this.hasAttribute('colspan');
    keep(this, 'role', 'columnheader');
    keep(this, 'aria-sort', sorted ? `${direction}ending` : null);
    keep(this, 'aria-colspan', spans ? String(this.colSpan) : null);
    const icon = !sorted ? 'chevron-up-down' : direction === 'asc' ? 'chevron-up' : 'chevron-down';
    const label = this.sortable
      ? html`<button id="control" part="control"><slot></slot>${renderIcon(this, icon, 'micro')}</button>`
      : html`<slot></slot>`;
    return spans ? html`<td role="none" colspan=${this.colSpan}>${label}</td>` : label;
  }
}
