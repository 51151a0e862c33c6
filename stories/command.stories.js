import { playground } from './support/story.js';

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
