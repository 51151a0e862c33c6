import { playground, story } from './support/story.js';

export default { title: 'Overlays/Toast', component: 'flux-toast' };

export const Playground = playground(
  `
  <flux-button onclick="Flux.toast('Your changes are saved.')">Save changes</flux-button>
  <flux-toast></flux-toast>
`,
  { note: 'Call `toast()`, or fire `toast-show` with the same options as its `detail`. The tag is optional.' },
);

export const Variants = story(`
  <flux-button onclick="Flux.toast({ variant: 'success', heading: 'Invoice sent', text: 'It is due in 30 days.' })">Success</flux-button>
  <flux-button onclick="Flux.toast({ variant: 'warning', text: 'You have used 90% of your storage.' })">Warning</flux-button>
  <flux-button onclick="Flux.toast({ variant: 'danger', text: 'The upload failed.', duration: 0 })">Danger</flux-button>
`);

export const Actions = story(
  `
  <flux-button onclick="Flux.toast('Post archived.', { action: { label: 'Undo', event: 'restore-post' } })">With an action</flux-button>
  <flux-button onclick="Flux.toast('Post published.', { link: { label: 'View it', href: '#post' } })">With a link</flux-button>
`,
  { note: 'Put the `flux-toast` in a `flux-toast-group`, and toasts pile up on one another until they are hovered.' },
);
