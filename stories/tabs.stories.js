import { playground, story } from './support/story.js';

export default { title: 'Navigation/Tabs', component: 'flux-tabs' };

const layout = 'wide';

export const Playground = playground(
  `
  <flux-tab-group>
    <flux-tabs aria-label="Settings">
      <flux-tab name="profile" icon="user">Profile</flux-tab>
      <flux-tab name="account" icon="cog-6-tooth">Account</flux-tab>
      <flux-tab name="billing" icon="banknotes" disabled>Billing</flux-tab>
    </flux-tabs>
    <flux-tab-panel name="profile">Your name and picture.</flux-tab-panel>
    <flux-tab-panel name="account">Your password and sessions.</flux-tab-panel>
    <flux-tab-panel name="billing">Your plan and invoices.</flux-tab-panel>
  </flux-tab-group>
`,
  { layout },
);

export const Segmented = story(
  `
  <flux-tabs variant="segmented" value="board">
    <flux-tab name="list" icon="list-bullet">List</flux-tab>
    <flux-tab name="board" icon="squares-2x2">Board</flux-tab>
    <flux-tab name="timeline" icon="calendar-days">Timeline</flux-tab>
  </flux-tabs>
  <flux-tabs variant="segmented" size="sm">
    <flux-tab name="month">Monthly</flux-tab>
    <flux-tab name="year">Yearly</flux-tab>
  </flux-tabs>
`,
  { note: 'Without panels, tabs are a control: they have a `value`, and fire `input` and `change`.' },
);

export const Pills = story(`
  <flux-tabs variant="pills">
    <flux-tab name="all">All</flux-tab>
    <flux-tab name="open" selected>Open</flux-tab>
    <flux-tab name="closed">Closed</flux-tab>
  </flux-tabs>
`);

export const Action = story(
  `
  <flux-tabs>
    <flux-tab name="one">Sheet 1</flux-tab>
    <flux-tab name="two">Sheet 2</flux-tab>
    <flux-tab action icon="plus">Add sheet</flux-tab>
  </flux-tabs>
`,
  { layout },
);

export const Scrollable = story(
  `
  <flux-tabs scrollable scrollable:fade scrollable:scrollbar="hide">
    <flux-tab>Overview</flux-tab>
    <flux-tab>Activity</flux-tab>
    <flux-tab>Members</flux-tab>
    <flux-tab selected>Integrations</flux-tab>
    <flux-tab>Notifications</flux-tab>
    <flux-tab>Security</flux-tab>
    <flux-tab>Billing</flux-tab>
  </flux-tabs>
`,
  { layout: 'column' },
);
