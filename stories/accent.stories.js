import { playground, story } from './support/story.js';

export default { title: 'Content/Accent', component: 'flux-accent' };

export const Playground = playground(
  `<flux-accent color="indigo"><flux-button variant="primary">Upgrade</flux-button></flux-accent>`,
);

export const Colors = story(
  `
  <flux-accent color="emerald"><flux-button variant="primary">Approve</flux-button></flux-accent>
  <flux-accent color="amber"><flux-button variant="primary">Review</flux-button></flux-accent>
  <flux-accent color="sky"><flux-link href="#details">See details</flux-link></flux-accent>
`,
  { note: 'It sets `--color-accent`, `--color-accent-content` and `--color-accent-foreground` for what is inside.' },
);
