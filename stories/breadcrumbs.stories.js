import { playground, story } from './support/story.js';

export default { title: 'Navigation/Breadcrumbs', component: 'flux-breadcrumbs' };

export const Playground = playground(`
  <flux-breadcrumbs>
    <flux-breadcrumbs-item href="#home">Home</flux-breadcrumbs-item>
    <flux-breadcrumbs-item href="#orders">Orders</flux-breadcrumbs-item>
    <flux-breadcrumbs-item>Order 1042</flux-breadcrumbs-item>
  </flux-breadcrumbs>
`);

export const Slashes = story(`
  <flux-breadcrumbs aria-label="Folder">
    <flux-breadcrumbs-item href="#home" icon="home" aria-label="Home" separator="slash"></flux-breadcrumbs-item>
    <flux-breadcrumbs-item href="#reports" separator="slash">Reports</flux-breadcrumbs-item>
    <flux-breadcrumbs-item>March</flux-breadcrumbs-item>
  </flux-breadcrumbs>
`);
