import { playground, story } from './support/story.js';

export default { title: 'Actions/Button', component: 'flux-button' };

export const Playground = playground(`<flux-button>Save changes</flux-button>`);

export const Variants = story(`
  <flux-button>Default</flux-button>
  <flux-button variant="primary">Primary</flux-button>
  <flux-button variant="filled">Filled</flux-button>
  <flux-button variant="danger">Danger</flux-button>
  <flux-button variant="ghost">Ghost</flux-button>
  <flux-button variant="subtle">Subtle</flux-button>
`);

export const Sizes = story(`
  <flux-button icon="plus">Base</flux-button>
  <flux-button icon="plus" size="sm">Small</flux-button>
  <flux-button icon="plus" size="xs">Extra small</flux-button>
`);

export const Colors = story(`
  <flux-button variant="primary" color="red">Red</flux-button>
  <flux-button variant="primary" color="amber">Amber</flux-button>
  <flux-button variant="primary" color="emerald">Emerald</flux-button>
  <flux-button variant="primary" color="blue">Blue</flux-button>
  <flux-button variant="primary" color="violet">Violet</flux-button>
  <flux-button variant="primary" color="slate">Slate</flux-button>
  <flux-button variant="filled" color="teal">Teal</flux-button>
  <flux-button variant="ghost" color="pink">Pink</flux-button>
  <flux-button color="indigo">Indigo</flux-button>
`);

export const Icons = story(
  `
  <flux-button icon="arrow-down-tray">Export</flux-button>
  <flux-button icon:trailing="chevron-down">Options</flux-button>
  <flux-button icon="cog-6-tooth" tooltip="Settings" tooltip:kbd="⌘,"></flux-button>
  <flux-button icon="x-mark" variant="ghost" size="sm" aria-label="Dismiss"></flux-button>
  <flux-button variant="primary" kbd="⌘S">Save</flux-button>
`,
  { note: 'A button with only an icon is square, and its `tooltip` is its name.' },
);

export const States = story(
  `
  <flux-button loading>Save changes</flux-button>
  <flux-button variant="primary" data-loading>Save changes</flux-button>
  <flux-button disabled>Disabled</flux-button>
  <flux-button variant="primary" disabled>Disabled</flux-button>
`,
  { note: 'With `loading` or `data-loading` a button keeps its width and its focus, and takes no second press.' },
);

export const Link = story(`<flux-button href="#pricing" icon:trailing="arrow-up-right">See pricing</flux-button>`);

export const Group = story(`
  <flux-button-group>
    <flux-button>Oldest</flux-button>
    <flux-button>Newest</flux-button>
    <flux-button>Top</flux-button>
  </flux-button-group>
  <flux-button-group>
    <flux-button variant="primary">Publish</flux-button>
    <flux-button variant="primary" icon="chevron-down" aria-label="More ways to publish"></flux-button>
  </flux-button-group>
`);

export const Inset = story(`<flux-button variant="ghost" icon="arrow-left" inset="left">Back</flux-button>`, {
  note: '`inset` cancels the padding on a side, so that the label lines up with the text around it.',
});
