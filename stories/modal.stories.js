import { playground, story } from './support/story.js';

export default { title: 'Overlays/Modal', component: 'flux-modal' };

export const Playground = playground(`
  <flux-modal-trigger name="profile" shortcut="cmd.e">
    <flux-button kbd="⌘E">Edit profile</flux-button>
  </flux-modal-trigger>
  <flux-modal name="profile" style="display: grid; gap: 1.25rem">
    <h2 style="margin: 0; font-size: 1rem">Edit profile</h2>
    <flux-input label="Name" autofocus></flux-input>
    <div style="display: flex; justify-content: end; gap: 0.5rem">
      <flux-modal-close><flux-button variant="ghost">Cancel</flux-button></flux-modal-close>
      <flux-button variant="primary">Save</flux-button>
    </div>
  </flux-modal>
`);

export const Flyout = story(`
  <flux-modal-trigger name="details"><flux-button>Details</flux-button></flux-modal-trigger>
  <flux-modal name="details" flyout aria-label="Details">At the edge of the screen.</flux-modal>
  <flux-modal-trigger name="notes"><flux-button>Notes</flux-button></flux-modal-trigger>
  <flux-modal name="notes" flyout variant="floating" position="left" aria-label="Notes">Set off from it.</flux-modal>
  <flux-modal-trigger name="share"><flux-button>Share</flux-button></flux-modal-trigger>
  <flux-modal name="share" flyout position="bottom" aria-label="Share">From below.</flux-modal>
`);

export const MustAnswer = story(
  `
  <flux-modal dismissible="false" escapable="false" closable="false" aria-label="Delete project?">
    <flux-button slot="trigger" variant="danger">Delete project</flux-button>
    <form method="dialog">
      <p style="margin: 0 0 1.25rem">This cannot be undone.</p>
      <flux-button type="submit" value="keep">Keep it</flux-button>
      <flux-button type="submit" value="delete" variant="danger">Delete</flux-button>
    </form>
  </flux-modal>
`,
  { note: 'A `method="dialog"` form closes the modal, and leaves its button’s value in `returnValue`.' },
);
