import { playground, story } from './support/story.js';

export default { title: 'Actions/Command', component: 'flux-command' };

export const Playground = playground(
  `
  <flux-command>
    <flux-command-input placeholder="Search for a command" clearable></flux-command-input>
    <flux-command-items>
      <flux-command-item icon="user-plus" kbd="⌘A">Assign to…</flux-command-item>
      <flux-command-item icon="document-plus" keywords="create add">New file</flux-command-item>
      <flux-command-item icon="folder-plus" keywords="create add" kbd="⌘⇧N">New project</flux-command-item>
      <flux-command-item icon="archive-box" disabled>Archive</flux-command-item>
      <flux-command-item icon="cog-6-tooth" keywords="preferences" kbd="⌘,">Settings</flux-command-item>
    </flux-command-items>
  </flux-command>
`,
  { layout: 'column', note: 'Listen for `click` on an item. Enter fires it too.' },
);

export const Palette = story(
  `
  <flux-modal-trigger name="palette" shortcut="cmd.k">
    <flux-button icon="magnifying-glass" kbd="⌘K">Search</flux-button>
  </flux-modal-trigger>
  <flux-modal name="palette" variant="bare" aria-label="Commands" style="width: 30rem">
    <flux-command>
      <flux-command-input placeholder="Search for a command" closable></flux-command-input>
      <flux-command-items>
        <flux-command-item icon="document-plus">New file</flux-command-item>
        <flux-command-item icon="folder-plus">New project</flux-command-item>
        <flux-command-item icon="cog-6-tooth" keywords="preferences">Settings</flux-command-item>
      </flux-command-items>
    </flux-command>
  </flux-modal>
`,
  { note: 'In a bare modal it opens with the focus in its search box, and closes once an item is chosen.' },
);
