import { playground, story } from './support/story.js';

export default { title: 'Content/Heading', component: 'flux-heading' };

export const Playground = playground(`<flux-heading size="lg">Billing details</flux-heading>`);

export const Sizes = story(
  `
  <flux-heading>Base</flux-heading>
  <flux-heading size="lg">Large</flux-heading>
  <flux-heading size="xl">Extra large</flux-heading>
  <flux-heading size="2xl">Twice extra large</flux-heading>
`,
  { layout: 'column' },
);

export const WithSubheading = story(
  `
  <flux-heading size="xl" level="1">Team members</flux-heading>
  <flux-subheading>Invite people, and choose what each of them can do.</flux-subheading>
`,
  { layout: 'none', note: 'Only a heading with a `level` is a heading to screen readers.' },
);
