import { playground, story } from './support/story.js';

export default { title: 'Content/Progress', component: 'flux-progress' };

const column = { layout: 'column' };

export const Playground = playground(`<flux-progress value="60" aria-label="Upload"></flux-progress>`, column);

export const Colors = story(
  `
  <flux-progress value="3" max="7" color="blue" aria-label="Steps done"></flux-progress>
  <flux-progress value="92" color="red" aria-label="Storage used"></flux-progress>
`,
  column,
);
