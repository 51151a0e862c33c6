import { playground, story } from './support/story.js';

export default { title: 'Content/Separator', component: 'flux-separator' };

export const Playground = playground(`<flux-separator></flux-separator>`, { layout: 'column' });

export const Variants = story(
  `
  <flux-separator variant="subtle"></flux-separator>
  <flux-separator text="or"></flux-separator>
`,
  { layout: 'column' },
);

export const Vertical = story(`
  <flux-button variant="ghost">Sign in</flux-button>
  <flux-separator vertical></flux-separator>
  <flux-button variant="ghost">Register</flux-button>
`);
