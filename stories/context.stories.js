import { playground } from './support/story.js';

export default { title: 'Overlays/Context menu', component: 'flux-context' };

export const Playground = playground(`
  <flux-context>
    <div tabindex="0" style="padding: 3rem; border: 1px dashed gray; border-radius: 0.5rem">Right-click here</div>
    <flux-menu aria-label="File">
      <flux-menu-item icon="pencil-square">Rename</flux-menu-item>
      <flux-menu-item icon="trash" variant="danger">Delete</flux-menu-item>
    </flux-menu>
  </flux-context>
`);
