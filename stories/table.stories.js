import { playground, story } from './support/story.js';

export default { title: 'Content/Table', component: 'flux-table' };

const wide = { layout: 'wide' };

const row = (customer, status, color, amount, sticky = '') => `
      <flux-table-row>
        <flux-table-cell variant="strong"${sticky}>${customer}</flux-table-cell>
        <flux-table-cell><flux-badge size="sm" color="${color}" inset="top bottom">${status}</flux-badge></flux-table-cell>
        <flux-table-cell align="end">${amount}</flux-table-cell>
      </flux-table-row>`;

const rows = (sticky) =>
  row('Dana Demo', 'Paid', 'green', '$49.00', sticky) +
  row('Erin Example', 'Refunded', 'zinc', '$312.00', sticky) +
  row('Lee Sample', 'Failed', 'red', '$132.00', sticky);

export const Playground = playground(
  `
  <flux-table aria-label="Orders">
    <flux-table-columns>
      <flux-table-column sortable sorted direction="asc">Customer</flux-table-column>
      <flux-table-column>Status</flux-table-column>
      <flux-table-column sortable align="end">Amount</flux-table-column>
    </flux-table-columns>
    <flux-table-rows>${rows()}
    </flux-table-rows>
  </flux-table>
`,
  { ...wide, note: 'A sortable column fires `sort`. The page sorts the rows, and sets `sorted` and `direction`.' },
);

export const InACard = story(
  `
  <flux-card size="sm">
    <flux-table bleed aria-label="Totals">
      <flux-table-columns>
        <flux-table-column colspan="2">Order</flux-table-column>
        <flux-table-column align="end">Amount</flux-table-column>
      </flux-table-columns>
      <flux-table-rows>${rows().replaceAll('\n', '\n  ')}
        <flux-table-row>
          <flux-table-cell colspan="2" align="end">Total</flux-table-cell>
          <flux-table-cell variant="strong" align="end">$493.00</flux-table-cell>
        </flux-table-row>
      </flux-table-rows>
    </flux-table>
  </flux-card>
`,
  wide,
);

export const Sticky = story(
  `
  <flux-table aria-label="Recent orders" style="max-height: 9rem; max-width: 15rem">
    <flux-table-columns sticky>
      <flux-table-column sticky>Customer</flux-table-column>
      <flux-table-column>Status</flux-table-column>
      <flux-table-column align="end">Amount</flux-table-column>
    </flux-table-columns>
    <flux-table-rows>${rows(' sticky')}
    </flux-table-rows>
  </flux-table>
`,
  { ...wide, note: 'A sticky header keeps to the top of a table that scrolls, and otherwise to the top of the page.' },
);
