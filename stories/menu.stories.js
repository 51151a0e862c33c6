import { playground, story } from './support/story.js';

export default { title: 'Overlays/Menu', component: 'flux-menu' };

export const Playground = playground(`
  <flux-dropdown>
    <flux-button icon:trailing="chevron-down">Post</flux-button>
    <flux-menu>
      <flux-menu-item icon="pencil-square" kbd="⌘E">Edit</flux-menu-item>
      <flux-menu-item icon="document-duplicate" kbd="⌘D">Duplicate</flux-menu-item>
      <flux-menu-item icon="archive-box" disabled>Archive</flux-menu-item>
      <flux-menu-submenu heading="Move to" icon="folder">
        <flux-menu-item>Drafts</flux-menu-item>
        <flux-menu-item suffix="12">Published</flux-menu-item>
      </flux-menu-submenu>
      <flux-menu-item href="#preview" icon:trailing="arrow-up-right">Preview</flux-menu-item>
      <flux-menu-separator></flux-menu-separator>
      <flux-menu-item icon="trash" variant="danger">Delete</flux-menu-item>
    </flux-menu>
  </flux-dropdown>
`);

export const Choices = story(
  `
  <flux-dropdown>
    <flux-button icon="adjustments-horizontal">View</flux-button>
    <flux-menu keep-open>
      <flux-menu-heading>Sort by</flux-menu-heading>
      <flux-menu-radio-group value="date">
        <flux-menu-radio value="name">Name</flux-menu-radio>
        <flux-menu-radio value="date">Date</flux-menu-radio>
      </flux-menu-radio-group>
      <flux-menu-separator></flux-menu-separator>
      <flux-menu-checkbox-group heading="Show">
        <flux-menu-checkbox value="drafts" checked>Drafts</flux-menu-checkbox>
        <flux-menu-checkbox value="archived">Archived</flux-menu-checkbox>
      </flux-menu-checkbox-group>
    </flux-menu>
  </flux-dropdown>
`,
  { note: 'The groups hold the value, and bind like controls.' },
);

export const Groups = story(
  `
  <flux-dropdown>
    <flux-button icon:trailing="chevron-down">Account</flux-button>
    <flux-menu>
      <flux-menu-group heading="Settings">
        <flux-menu-item href="#profile">Profile</flux-menu-item>
        <flux-menu-item href="#billing">Billing</flux-menu-item>
      </flux-menu-group>
      <flux-menu-group>
        <form method="dialog"><flux-menu-item type="submit">Sign out</flux-menu-item></form>
      </flux-menu-group>
    </flux-menu>
  </flux-dropdown>
`,
  { note: 'An item may be a link, or the submit button of a form around it.' },
);
