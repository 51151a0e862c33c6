import { applyAria } from '../../a11y/aria.js';
import { flag, keyword, number, openKeyword } from '../../element/attributes.js';
import { $attachStyledRoot, $refresh } from '../../element/hooks.js';
import { alignments, type Alignment, type Variant } from '../../element/keywords.js';
import { $partRole } from './hooks.js';
import span from './span.css';
import { TablePart } from './table-part.js';

/**
 * A cell of a table. Write `role="rowheader"` on the one that names its row.
 *
 * @slot - Anything.
 */
export class FluxTableCell extends TablePart {
  /** Where the content sits. */
  @keyword(alignments) align!: Alignment;

  /** `strong` is for the cell that matters most in its row. */
  @openKeyword('default') variant!: Variant<'default' | 'strong'>;

  /** Keeps the cell in view while the table scrolls sideways: at the start, or at the end if it is the last. */
  @flag() sticky!: boolean;

  /** How many columns the cell covers. */
  @number({ attribute: 'colspan', fallback: 1 }) colSpan!: number;

  /** How many rows the cell covers. */
  @number({ attribute: 'rowspan', fallback: 1 }) rowSpan!: number;

  get #spans(): boolean {
    return this.hasAttribute('colspan') || this.hasAttribute('rowspan');
  }

  get [$partRole](): string | null {
    const role = this.getAttribute('role');
    return role && role !== 'cell' ? role : this.#spans ? null : 'cell';
  }

  /** Only a native cell can span, so one that does gets a `td` inside, which takes on its styles. */
  override [$refresh](): void {
    super[$refresh]();
    const spans = this.#spans;
    if (!spans && !this.shadowRoot) return;
    if (!this.shadowRoot) this[$attachStyledRoot]([span]);
    const root = this.shadowRoot!;
    const slot = root.querySelector('slot')!;
    if (!spans) return root.replaceChildren(slot);
    let cell = root.querySelector('td');
    if (!cell) (cell = root.appendChild(document.createElement('td'))).append(slot);
    applyAria(cell, { role: this.role ? 'none' : 'cell', colspan: this.colSpan, rowspan: this.rowSpan });
  }
}
