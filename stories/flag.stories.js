import { playground, story } from './support/story.js';

export default { title: 'Content/Flag', component: 'flux-flag' };

export const Playground = playground(`<flux-flag country="BR" alt="Brazil"></flux-flag>`);

export const Sizes = story(`
  <flux-flag country="jp" size="xs"></flux-flag>
  <flux-flag country="de" size="sm"></flux-flag>
  <flux-flag country="za" size="md"></flux-flag>
  <flux-flag country="kr" size="lg"></flux-flag>
  <flux-flag country="gb" size="xl"></flux-flag>
`);

export const Circle = story(`
  <flux-flag country="ca" size="md" circle></flux-flag>
  <flux-flag country="ch" size="md" circle></flux-flag>
  <flux-flag country="eu" size="md" circle></flux-flag>
`);
