import { playground, story } from './support/story.js';

export default { title: 'Navigation/Profile', component: 'flux-profile' };

export const Playground = playground(`<flux-profile name="Lee Sample"></flux-profile>`);

export const AvatarOnly = story(`
  <flux-profile avatar:name="Erin Example" avatar:color="cyan"></flux-profile>
  <flux-profile avatar:name="Dana Demo" circle chevron="false"></flux-profile>
`);
