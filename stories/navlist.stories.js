import { playground, story } from './support/story.js';

export default { title: 'Navigation/Navlist', component: 'flux-navlist' };

const column = { layout: 'column' };

export const Playground = playground(
  `
  <flux-navlist>
    <flux-navlist-item href="#home" icon="home" current>Home</flux-navlist-item>
    <flux-navlist-item href="#inbox" icon="inbox" badge="12">Inbox</flux-navlist-item>
    <flux-navlist-item href="#reports" icon="chart-bar" badge="Beta" badge:variant="outline">Reports</flux-navlist-item>
  </flux-navlist>
`,
  column,
);

export const Groups = story(
  `
  <flux-navlist variant="outline" aria-label="Settings">
    <flux-navlist-group heading="Account">
      <flux-navlist-item href="#profile" current>Profile</flux-navlist-item>
      <flux-navlist-item href="#security">Security</flux-navlist-item>
    </flux-navlist-group>
    <flux-navlist-group heading="Team" expandable>
      <flux-navlist-item href="#members">Members</flux-navlist-item>
      <flux-navlist-item href="#billing">Billing</flux-navlist-item>
    </flux-navlist-group>
    <flux-navlist-group heading="Advanced" expandable expanded="false">
      <flux-navlist-item href="#webhooks">Webhooks</flux-navlist-item>
    </flux-navlist-group>
  </flux-navlist>
`,
  column,
);
