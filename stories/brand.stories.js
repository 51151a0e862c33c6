import { playground, story } from './support/story.js';

export default { title: 'Navigation/Brand', component: 'flux-brand' };

export const Playground = playground(`
  <flux-brand href="#home" name="Sample Shop">
    <flux-avatar slot="logo" icon="bolt" color="indigo" size="xs"></flux-avatar>
  </flux-brand>
`);

export const NameOnly = story(`<flux-brand href="#home" name="Sample Shop"></flux-brand>`, {
  note: 'For an image, give `logo` its address, and `logo:dark` that of a version for dark backgrounds.',
});
