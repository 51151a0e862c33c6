import { playground, story } from './support/story.js';

export default { title: 'Navigation/Navbar', component: 'flux-navbar' };

export const Playground = playground(
  `
  <flux-navbar>
    <flux-navbar-item href="#home" current>Home</flux-navbar-item>
    <flux-navbar-item href="#features">Features</flux-navbar-item>
    <flux-navbar-item href="#pricing">Pricing</flux-navbar-item>
  </flux-navbar>
`,
  { note: 'Without `current`, the item whose `href` is the address of the page is the current one.' },
);

export const IconsAndBadges = story(`
  <flux-navbar scrollable aria-label="Mail">
    <flux-navbar-item href="#inbox" icon="inbox" badge="12" current>Inbox</flux-navbar-item>
    <flux-navbar-item href="#calendar" icon="calendar" badge="Pro" badge:color="lime">Calendar</flux-navbar-item>
    <flux-navbar-item href="#alerts" icon="bell" icon-dot tooltip="Alerts"></flux-navbar-item>
  </flux-navbar>
`);
