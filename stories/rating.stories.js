import { playground, story } from './support/story.js';

export default { title: 'Forms/Rating', component: 'flux-rating' };

const layout = { layout: 'column' };

export const Playground = playground(
  `<flux-rating name="score" label="Your rating" value="3" clearable></flux-rating>`,
  layout,
);

export const Halves = story(
  `<flux-rating label="Taste" step="0.5" value="3.5" icon="heart" color="rose" size="lg"></flux-rating>`,
  layout,
);

export const ReadOnly = story(
  `<flux-rating label="Average of 128 reviews" value="4.3" size="sm" readonly></flux-rating>`,
  layout,
);
