import { playground, story } from './support/story.js';

export default { title: 'Forms/Phone', component: 'flux-phone' };

const layout = { layout: 'column' };

export const Playground = playground(
  `<flux-phone name="phone" label="Phone" country="US" value="+12015550123"></flux-phone>`,
  layout,
);

export const Countries = story(
  `
  <flux-phone label="Mobile" countries='["DE", "AT", "CH"]' country-order='["DE"]' placeholder="0151 23456789" variant="filled"></flux-phone>
  <flux-phone label="Office" value="+442079460958" size="sm" readonly></flux-phone>
`,
  layout,
);
