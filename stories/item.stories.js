import { playground, story } from './support/story.js';

export default { title: 'Display/Item', component: 'flux-item' };

export const Playground = playground(
  `
  <flux-item>
    <flux-item-media><flux-icon name="shield-check"></flux-icon></flux-item-media>
    <flux-item-heading level="3">Two-step sign-in</flux-item-heading>
    <flux-item-subheading>Ask for a code on a new device.</flux-item-subheading>
    <flux-item-actions><flux-button size="sm">Set up</flux-button></flux-item-actions>
  </flux-item>
`,
  { layout: 'wide' },
);

export const Group = story(
  `
  <flux-item-group>
    <flux-item>
      <flux-item-heading>Weekly summary</flux-item-heading>
      <flux-item-actions><flux-switch aria-label="Weekly summary" checked></flux-switch></flux-item-actions>
    </flux-item>
    <flux-item>
      <flux-item-media><flux-avatar name="Maya Ito" color="auto" circle></flux-avatar></flux-item-media>
      <flux-item-heading>Maya Ito</flux-item-heading>
      <flux-item-subheading>Invited on Monday</flux-item-subheading>
      <flux-item-actions>
        <flux-button size="sm">Send again</flux-button>
        <flux-button size="sm" variant="ghost" icon="trash" aria-label="Remove"></flux-button>
      </flux-item-actions>
    </flux-item>
  </flux-item-group>
`,
  { layout: 'wide', note: 'Where an item is narrow, a button with words goes below the text, and other actions stay.' },
);
