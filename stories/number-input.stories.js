import { playground, story } from './support/story.js';

export default { title: 'Forms/Number input', component: 'flux-number-input' };

const layout = { layout: 'column' };

export const Playground = playground(
  `<flux-number-input name="quantity" label="Quantity" value="1200" min="0"></flux-number-input>`,
  layout,
);

export const Formats = story(
  `
  <flux-number-input label="Price" value="1234.5" step="0.01" locale="de-DE" format='{"style": "currency", "currency": "EUR"}' buttons="false"></flux-number-input>
  <flux-number-input label="Discount" value="0.15" min="0" max="1" step="0.05" format='{"style": "percent"}'></flux-number-input>
`,
  { ...layout, note: 'Both post plain numbers: `1234.5` and `0.15`.' },
);

export const SplitButtons = story(
  `<flux-number-input label="Guests" value="1" min="1" max="8" buttons="split" size="sm" style="width: 8rem"></flux-number-input>`,
  layout,
);
