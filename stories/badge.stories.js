import { playground, story } from './support/story.js';

export default { title: 'Content/Badge', component: 'flux-badge' };

const hues = 'red orange amber yellow lime green emerald teal cyan sky blue indigo violet purple fuchsia pink rose';
const each = (attributes) =>
  hues
    .split(' ')
    .map((hue) => `<flux-badge ${attributes}color="${hue}">${hue[0].toUpperCase()}${hue.slice(1)}</flux-badge>`)
    .join('\n');

export const Playground = playground(`<flux-badge color="lime">New</flux-badge>`);

export const Colors = story(`<flux-badge>Grey</flux-badge>\n${each('')}`);

export const Solid = story(`<flux-badge variant="solid">Grey</flux-badge>\n${each('variant="solid" ')}`);

export const Sizes = story(`
  <flux-badge size="sm" icon="clock">Small</flux-badge>
  <flux-badge icon="clock">Default</flux-badge>
  <flux-badge size="lg" icon="clock">Large</flux-badge>
  <flux-badge rounded color="green" icon="check">Rounded</flux-badge>
`);

export const Buttons = story(`
  <flux-badge as="button" rounded icon="plus">Add a filter</flux-badge>
  <flux-badge color="blue">Status: paid <flux-badge-close></flux-badge-close></flux-badge>
`);

export const Inset = story(
  `<flux-heading>Page builder <flux-badge color="lime" inset="top bottom">New</flux-badge></flux-heading>`,
  { note: '`inset` keeps a badge from making its line taller.' },
);

export const Link = story(
  `<flux-badge href="#changes" color="blue" icon:trailing="arrow-right">What is new</flux-badge>`,
);
