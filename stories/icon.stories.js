import { playground, story } from './support/story.js';

export default { title: 'Content/Icon', component: 'flux-icon' };

export const Playground = playground(`<flux-icon name="bell"></flux-icon>`);

export const Variants = story(
  `
  <flux-icon name="bolt"></flux-icon>
  <flux-icon name="bolt" variant="solid"></flux-icon>
  <flux-icon name="bolt" variant="mini"></flux-icon>
  <flux-icon name="bolt" variant="micro"></flux-icon>
`,
  { note: 'Every Heroicon is here, and each loads when it is first used. A class such as `size-12` resizes it.' },
);

export const Loading = story(`<flux-icon name="loading" label="Loading"></flux-icon>`);
