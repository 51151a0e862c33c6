import { html, nothing } from 'lit';
import { $addStyles, $renderNow } from '../../element/hooks.js';
import * as strings from '../../i18n/en.js';
import { translate } from '../../i18n/translate.js';
import type { FluxChart } from './chart.js';
import type { Readout } from './readout.js';
import styles from './table.css';

/** So many rows are there from the start. More would slow each drawing, so they wait to be asked for. */
const few = 50;
const pageLength = 500;

/** A chart's data as a table, for a screen reader. */
export class DataTable {
  readonly #host: FluxChart;
  #asked = 0;

  constructor(host: FluxChart) {
    this.#host = host;
    host[$addStyles](styles);
  }

  #showMore(): void {
    const first = this.#asked;
    this.#asked += pageLength;
    this.#host[$renderNow]();
    this.#host.shadowRoot!.querySelectorAll<HTMLElement>('tbody th')[first]?.focus({ preventScroll: true });
  }

  render(readout: Readout, name: string): unknown {
    const { rows } = readout.picture;
    const { columns } = readout;
    if (!rows.length || !columns.length) return nothing;
    const length = rows.length <= few ? rows.length : Math.min(this.#asked, rows.length);
    const renderRow = (_: unknown, row: number): unknown =>
      html`<tr><th scope="row" tabindex="-1">${readout.name(row) || row + 1}</th>${columns.map(({ value }) => html`<td>${value(row)}</td>`)}</tr>`;
    const table = html`<table aria-label=${name}>
      <thead><tr>${[rows.field || '#', ...columns.map((each) => each.name || name)].map((each) => html`<th scope="col">${each}</th>`)}</tr></thead>
      <tbody>${Array.from({ length }, renderRow)}</tbody>
    </table>`;
    const range = { from: length + 1, to: Math.min(length + pageLength, rows.length), total: rows.length };
    return html`<div class="data">
      ${length ? table : nothing}
      ${length < rows.length ? html`<button tabindex="-1" @click=${() => this.#showMore()}>${translate(this.#host, strings.showRows, range)}</button>` : nothing}
    </div>`;
  }
}
