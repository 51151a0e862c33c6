import { playground } from './support/story.js';

export default { title: 'Navigation/Navmenu', component: 'flux-navmenu' };

export const Playground = playground(`
  <flux-dropdown>
    <flux-profile name="Lee Sample"></flux-profile>
    <flux-navmenu>
      <flux-navmenu-item href="#account" icon="user">Account</flux-navmenu-item>
      <flux-navmenu-item href="#billing" icon="credit-card" suffix="Pro">Billing</flux-navmenu-item>
      <flux-navmenu-separator></flux-navmenu-separator>
      <flux-navmenu-item href="#close" icon="trash" variant="danger">Close the account</flux-navmenu-item>
    </flux-navmenu>
  </flux-dropdown>
`);
