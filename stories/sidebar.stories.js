import { playground } from './support/story.js';

export default { title: 'Layout/Sidebar', component: 'flux-sidebar' };

export const Playground = playground(
  `
  <flux-sidebar collapsible breakpoint="40rem" persist="false">
    <flux-sidebar-header>
      <flux-sidebar-brand href="#home" name="Sample Shop">
        <flux-avatar slot="logo" icon="bolt" color="indigo" size="xs"></flux-avatar>
      </flux-sidebar-brand>
      <flux-sidebar-collapse></flux-sidebar-collapse>
    </flux-sidebar-header>
    <flux-sidebar-search kbd="⌘K"></flux-sidebar-search>
    <flux-sidebar-nav>
      <flux-sidebar-item href="#home" icon="home" current>Home</flux-sidebar-item>
      <flux-sidebar-item href="#inbox" icon="inbox" badge="12">Inbox</flux-sidebar-item>
      <flux-sidebar-group heading="Reports" icon="chart-bar" expandable>
        <flux-sidebar-item href="#sales">Sales</flux-sidebar-item>
        <flux-sidebar-item href="#returns">Returns</flux-sidebar-item>
      </flux-sidebar-group>
    </flux-sidebar-nav>
    <flux-sidebar-spacer></flux-sidebar-spacer>
    <flux-sidebar-profile name="Lee Sample"></flux-sidebar-profile>
  </flux-sidebar>
  <flux-header>
    <flux-sidebar-toggle inset="left"></flux-sidebar-toggle>
    <flux-heading>Home</flux-heading>
  </flux-header>
  <flux-main><flux-text>Make the window narrow, and the sidebar becomes a drawer.</flux-text></flux-main>
`,
  { layout: 'none' },
);
