import { playground, story } from './support/story.js';

export default { title: 'Layout/Layout', component: 'flux-header' };

export const Playground = playground(
  `
  <flux-header container>
    <flux-brand href="#home" name="Sample Shop"></flux-brand>
    <flux-navbar scrollable>
      <flux-navbar-item href="#orders" current>Orders</flux-navbar-item>
      <flux-navbar-item href="#stock">Stock</flux-navbar-item>
    </flux-navbar>
    <flux-spacer></flux-spacer>
    <flux-profile avatar:name="Lee Sample"></flux-profile>
  </flux-header>
  <flux-main container>
    <flux-heading size="xl" level="1">Orders</flux-heading>
    <flux-subheading>Eight are waiting to be packed.</flux-subheading>
  </flux-main>
  <flux-aside><flux-text>The courier comes at four.</flux-text></flux-aside>
  <flux-footer container>All of this is sample data.</flux-footer>
`,
  { layout: 'none', note: 'The element that holds `flux-main`, usually `body`, lays out the regions.' },
);

export const Container = story(
  `<flux-container><flux-text>Centred, with gutters, and at most 80rem wide.</flux-text></flux-container>`,
  { layout: 'none' },
);
