import { playground, story } from './support/story.js';

export default { title: 'Content/Card', component: 'flux-card' };

const column = { layout: 'column' };

const withParts = (attributes) => `
  <flux-card ${attributes}>
    <flux-card-header>
      <flux-card-heading>Payment method</flux-card-heading>
      <flux-card-subheading>Charged on the first of the month.</flux-card-subheading>
      <flux-card-actions><flux-button size="sm">Edit</flux-button></flux-card-actions>
    </flux-card-header>
    <flux-card-body><flux-text>Card ending in 4242</flux-text></flux-card-body>
    <flux-card-footer>
      <flux-text size="sm">Expires in May</flux-text>
      <flux-card-actions><flux-button size="sm" variant="primary">Add a card</flux-button></flux-card-actions>
    </flux-card-footer>
  </flux-card>`;

export const Playground = playground(withParts('size="md"'), column);

export const Variants = story(`
  <flux-card size="sm"><flux-text>Default</flux-text></flux-card>
  <flux-card size="sm" variant="muted"><flux-text>Muted</flux-text></flux-card>
  <flux-card size="sm" variant="soft"><flux-text>Soft</flux-text></flux-card>
  <flux-card size="sm" variant="outline"><flux-text>Outline</flux-text></flux-card>
  <flux-card size="sm" variant="filled"><flux-text>Filled</flux-text></flux-card>
`);

export const Divided = story(withParts('size="sm" body="divided" divider="inset"'), column);

export const Separated = story(withParts('size="sm" body="separated"'), column);

export const Inset = story(withParts('size="sm" body="inset"'), column);

export const Flush = story(withParts('size="sm" body="flush"'), column);

export const Bleed = story(
  `
  <flux-card>
    <flux-card-bleed>
      <svg viewBox="0 0 320 80" aria-hidden="true"><path fill="#c6d2ff" d="M0 0h320v80H0z"/><path fill="#615fff" d="m0 80 90-50 60 30 80-45 90 65z"/></svg>
    </flux-card-bleed>
    <flux-heading>Mountain routes</flux-heading>
    <flux-subheading>Twelve walks for a long weekend.</flux-subheading>
  </flux-card>
`,
  column,
);
