import { playground, story } from './support/story.js';

export default { title: 'Content/Skeleton', component: 'flux-skeleton' };

export const Playground = playground(`<flux-skeleton animate="pulse"></flux-skeleton>`, { layout: 'column' });

export const Group = story(
  `
  <flux-skeleton-group animate="shimmer">
    <flux-skeleton-line size="lg"></flux-skeleton-line>
    <flux-skeleton-line></flux-skeleton-line>
    <flux-skeleton-line></flux-skeleton-line>
  </flux-skeleton-group>
`,
  {
    layout: 'column',
    note: 'Screen readers pass over skeletons. Put `aria-busy="true"` on the region that is loading.',
  },
);
