import { playground, story } from './support/story.js';

export default { title: 'Display/Relative time', component: 'flux-relative-time' };

export const Playground = playground(
  `<flux-text>Ordered <flux-relative-time datetime="2024-03-09T14:30:00Z">on 9 March 2024</flux-relative-time>.</flux-text>`,
);

export const Variants = story(
  `
  <flux-text><flux-relative-time datetime="2024-03-09" variant="short"></flux-relative-time></flux-text>
  <flux-text><flux-relative-time datetime="2024-03-09" variant="narrow"></flux-relative-time></flux-text>
  <flux-text><flux-relative-time datetime="2024-03-09" lang="de"></flux-relative-time></flux-text>
`,
  { layout: 'column' },
);

export const Threshold = story(
  `
  <flux-text>
    <flux-relative-time datetime="2024-03-09T14:30:00Z" threshold="30" format='{"dateStyle": "long"}' tooltip></flux-relative-time>
  </flux-text>
`,
  { note: 'Past the threshold it shows the date. A bare `tooltip` gives the full date and time.' },
);
