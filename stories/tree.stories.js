import { playground, story } from './support/story.js';

export default { title: 'Navigation/Tree', component: 'flux-tree' };

const layout = { layout: 'column' };

export const Playground = playground(
  `
  <flux-tree name="file" label="Files" selectable="single" value="button">
    <flux-tree-item value="src" label="src" icon="folder" expanded>
      <flux-tree-item value="components" label="components" icon="folder" badge="2" expanded>
        <flux-tree-item value="button" label="button.ts" icon="document"></flux-tree-item>
        <flux-tree-item value="input" label="input.ts" icon="document"></flux-tree-item>
      </flux-tree-item>
      <flux-tree-item value="index" label="index.ts" icon="document">
        <flux-button slot="actions" size="xs" variant="subtle" icon="pencil" aria-label="Rename index.ts"></flux-button>
      </flux-tree-item>
    </flux-tree-item>
    <flux-tree-item value="test" label="test" icon="folder" expandable></flux-tree-item>
  </flux-tree>
`,
  {
    ...layout,
    note: 'An `expandable` item with no children gets them from the page at `toggle`. Give it `loading` meanwhile.',
  },
);

export const Checkboxes = story(
  `
  <flux-tree name="permissions[]" label="Permissions" selectable="multiple">
    <flux-tree-item label="Orders" expanded>
      <flux-tree-item value="orders.read" label="View" selected></flux-tree-item>
      <flux-tree-item value="orders.write" label="Edit"></flux-tree-item>
      <flux-tree-item value="orders.refund" label="Refund" disabled></flux-tree-item>
    </flux-tree-item>
    <flux-tree-item label="Reports">
      <flux-tree-item value="reports.read" label="View" selected></flux-tree-item>
    </flux-tree-item>
  </flux-tree>
`,
  layout,
);

export const Links = story(
  `
  <flux-tree aria-label="Manual" size="sm">
    <flux-tree-item label="Getting started" expanded>
      <flux-tree-item label="Install" href="#install" current></flux-tree-item>
      <flux-tree-item label="Themes" href="#themes"></flux-tree-item>
    </flux-tree-item>
    <flux-tree-item label="Reference" href="#reference"></flux-tree-item>
  </flux-tree>
`,
  layout,
);
