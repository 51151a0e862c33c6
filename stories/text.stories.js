import { playground, story } from './support/story.js';

export default { title: 'Content/Text', component: 'flux-text' };

export const Playground = playground(`<flux-text>Invoices go out on the first day of each month.</flux-text>`);

export const Variants = story(
  `
  <flux-text variant="strong">Strong text, for what matters most.</flux-text>
  <flux-text>Default text, for the body of a page.</flux-text>
  <flux-text variant="subtle">Subtle text, for asides.</flux-text>
  <flux-text>Revenue is <flux-text inline color="green">up 12%</flux-text> on last month.</flux-text>
`,
  { layout: 'column' },
);

export const Sizes = story(`
  <flux-text size="sm">Small</flux-text>
  <flux-text>Default</flux-text>
  <flux-text size="lg">Large</flux-text>
  <flux-text size="xl">Extra large</flux-text>
`);
