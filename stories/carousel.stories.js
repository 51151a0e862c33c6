import { playground, story } from './support/story.js';

export default { title: 'Display/Carousel', component: 'flux-carousel' };

const slides = (attributes = '') =>
  ['Oak stool', 'Wool blanket', 'Desk lamp', 'Canvas tote']
    .map(
      (name) =>
        `<flux-carousel-slide${attributes}><flux-card variant="filled" style="padding-block: 3rem; text-align: center">${name}</flux-card></flux-carousel-slide>`,
    )
    .join('\n    ');

export const Playground = playground(
  `
  <flux-carousel label="Products" indicators>
    ${slides(' style="width: calc(50% - 0.5rem)"')}
  </flux-carousel>
`,
  { layout: 'none' },
);

export const Autoplay = story(
  `
  <flux-carousel label="Offers" autoplay autoplay:interval="8000" indicators wrap="rewind" snap="mandatory" arrows:position="outside">
    ${slides()}
  </flux-carousel>
`,
  { layout: 'none', note: 'It waits while it has the pointer or the focus, and does not start under reduced motion.' },
);

export const Controls = story(
  `
  <div style="display: flex; align-items: center; justify-content: space-between">
    <flux-heading size="lg">New this week</flux-heading>
    <flux-carousel-controls name="new"></flux-carousel-controls>
  </div>
  <flux-carousel name="new" label="New this week" arrows="false" advance="page" fade>
    ${slides(' style="width: 11rem"')}
  </flux-carousel>
`,
  { layout: 'wide' },
);
