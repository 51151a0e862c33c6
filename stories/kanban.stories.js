import { playground, story } from './support/story.js';

export default { title: 'Display/Kanban', component: 'flux-kanban' };

export const Playground = playground(
  `
  <flux-kanban sortable>
    <flux-kanban-column name="planned">
      <flux-kanban-column-header heading="Planned"></flux-kanban-column-header>
      <flux-kanban-column-cards>
        <flux-kanban-card heading="Photograph the spring range">
          <flux-badge slot="header" size="sm" color="blue">Catalogue</flux-badge>
        </flux-kanban-card>
        <flux-kanban-card heading="Order more boxes"></flux-kanban-card>
      </flux-kanban-column-cards>
    </flux-kanban-column>
    <flux-kanban-column name="done">
      <flux-kanban-column-header heading="Done"></flux-kanban-column-header>
      <flux-kanban-column-cards></flux-kanban-column-cards>
    </flux-kanban-column>
  </flux-kanban>
`,
  { layout: 'none', note: 'Drag a card, hold it with a finger, or press Space on it and use the arrow keys.' },
);

export const Parts = story(
  `
  <flux-kanban>
    <flux-kanban-column>
      <flux-kanban-column-header heading="In review" subheading="Due on Friday" count="2" badge="Late" badge:color="red">
        <flux-button slot="actions" variant="ghost" size="sm" icon="ellipsis-horizontal" aria-label="More"></flux-button>
      </flux-kanban-column-header>
      <flux-kanban-column-cards>
        <flux-kanban-card as="button" heading="Rewrite the returns page">
          <flux-avatar slot="footer" size="xs" name="Maya Ito" color="auto" circle></flux-avatar>
          <flux-text slot="footer">3 comments</flux-text>
        </flux-kanban-card>
        <flux-kanban-card><flux-text>Anything can go in a card.</flux-text></flux-kanban-card>
      </flux-kanban-column-cards>
      <flux-kanban-column-footer>
        <flux-button variant="ghost" size="sm" icon="plus">New card</flux-button>
      </flux-kanban-column-footer>
    </flux-kanban-column>
  </flux-kanban>
`,
  { layout: 'none', note: 'Without `sortable` it is only a layout.' },
);
