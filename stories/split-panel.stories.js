import { playground, story } from './support/story.js';

export default { title: 'Layout/Split panel', component: 'flux-split-panel' };

const layout = { layout: 'wide' };

export const Playground = playground(
  `
  <flux-split-panel value="40" min="25" max="75" label="Inbox" style="height: 12rem" collapsible>
    <div slot="start" style="padding: 1rem"><flux-heading>Inbox</flux-heading><flux-text>3 new</flux-text></div>
    <div slot="end" style="padding: 1rem"><flux-heading>Your order</flux-heading><flux-text>It is on its way.</flux-text></div>
  </flux-split-panel>
`,
  {
    ...layout,
    note: 'Add `persist="inbox-split"` to keep the position in `localStorage` under that key. What cannot be read there is ignored.',
  },
);

export const Vertical = story(
  `
  <flux-split-panel label="Query" style="height: 14rem" vertical>
    <div slot="start" style="padding: 1rem"><flux-heading>Query</flux-heading><flux-text>Paid orders</flux-text></div>
    <div slot="end" style="padding: 1rem"><flux-heading>Results</flux-heading><flux-text>128 rows</flux-text></div>
  </flux-split-panel>
`,
  layout,
);
