import { playground, story } from './support/story.js';

export default { title: 'Content/Avatar', component: 'flux-avatar' };

export const Playground = playground(`<flux-avatar name="Lee Sample"></flux-avatar>`);

export const Sizes = story(`
  <flux-avatar name="Lee Sample" size="xs"></flux-avatar>
  <flux-avatar name="Lee Sample" size="sm"></flux-avatar>
  <flux-avatar name="Lee Sample"></flux-avatar>
  <flux-avatar name="Lee Sample" size="lg" circle></flux-avatar>
  <flux-avatar size="xl" circle></flux-avatar>
`);

export const Colors = story(
  `
  <flux-avatar name="Lee Sample" color="red"></flux-avatar>
  <flux-avatar icon="building-office" color="sky"></flux-avatar>
  <flux-avatar name="Erin Example" color="auto"></flux-avatar>
  <flux-avatar name="Dana Demo" color="auto"></flux-avatar>
  <flux-avatar name="Иван Пример" color="auto"></flux-avatar>
  <flux-avatar name="見本 太郎" color="auto"></flux-avatar>
`,
  { note: '`color="auto"` gives the same name, or the same `color:seed`, the same colour every time.' },
);

export const Badges = story(`
  <flux-avatar name="Lee Sample" badge badge:color="green"></flux-avatar>
  <flux-avatar name="Lee Sample" circle badge badge:circle badge:variant="outline"></flux-avatar>
  <flux-avatar name="Lee Sample" badge="12" badge:color="red" badge:position="top right"></flux-avatar>
`);

export const Pressable = story(`
  <flux-avatar name="Lee Sample" href="#profile" tooltip></flux-avatar>
  <flux-avatar name="Erin Example" as="button" circle></flux-avatar>
`);

export const Group = story(`
  <flux-avatar-group>
    <flux-avatar circle name="Lee Sample" color="auto"></flux-avatar>
    <flux-avatar circle name="Erin Example" color="auto"></flux-avatar>
    <flux-avatar circle name="Dana Demo" color="auto"></flux-avatar>
    <flux-avatar circle>+3</flux-avatar>
  </flux-avatar-group>
`);
