import { playground, story } from './support/story.js';

export default { title: 'Forms/Switch', component: 'flux-switch' };

const column = { layout: 'column' };

export const Playground = playground(`<flux-switch name="public" label="Public profile"></flux-switch>`, column);

export const Settings = story(
  `
  <flux-switch label="Mentions" description="When someone names you in a comment." checked></flux-switch>
  <flux-switch label="Product news" description="A few times a year."></flux-switch>
  <flux-switch label="Security alerts" description="These cannot be turned off." checked disabled></flux-switch>
`,
  column,
);

export const AlignedLeft = story(`<flux-switch label="Show archived" align="left" checked></flux-switch>`);

export const InAField = story(
  `
  <flux-field variant="inline">
    <flux-label>Two-step sign-in</flux-label>
    <flux-switch name="two_step"></flux-switch>
  </flux-field>
`,
  column,
);
