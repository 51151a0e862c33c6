import { playground, story } from './support/story.js';

export default { title: 'Content/Link', component: 'flux-link' };

export const Playground = playground(
  `<flux-text>Read the <flux-link href="#terms">terms of service</flux-link>.</flux-text>`,
);

export const Variants = story(`
  <flux-link href="#default">Default</flux-link>
  <flux-link href="#ghost" variant="ghost">Ghost</flux-link>
  <flux-link href="#subtle" variant="subtle">Subtle</flux-link>
  <flux-link href="#external" external>In a new tab</flux-link>
`);

export const AsButton = story(`<flux-text>No email yet? <flux-link as="button">Send it again</flux-link></flux-text>`);
