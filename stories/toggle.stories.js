import { playground, story } from './support/story.js';

export default { title: 'Forms/Toggle', component: 'flux-toggle' };

export const Playground = playground(
  `<flux-toggle name="starred" icon="star" color="amber" label="Favourite" checked></flux-toggle>`,
);

export const Variants = story(`
  <flux-toggle icon="bookmark">Outline</flux-toggle>
  <flux-toggle icon="bookmark" variant="filled" checked>Filled</flux-toggle>
  <flux-toggle icon="bookmark" variant="ghost">Ghost</flux-toggle>
  <flux-toggle icon="bookmark" variant="subtle" checked>Subtle</flux-toggle>
  <flux-toggle checked>No icon</flux-toggle>
  <flux-toggle icon="bookmark" disabled>Disabled</flux-toggle>
`);

export const Sizes = story(`
  <flux-toggle icon="heart" color="rose" tooltip="Like" checked></flux-toggle>
  <flux-toggle icon="heart" color="rose" tooltip="Like" size="sm"></flux-toggle>
  <flux-toggle icon="heart" color="rose" tooltip="Like" size="xs" checked></flux-toggle>
`);

export const ChangingWords = story(
  `<flux-toggle on:icon="speaker-x-mark" off:icon="speaker-wave" on:label="Unmute" off:label="Mute"></flux-toggle>`,
);
