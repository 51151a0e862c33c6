import { playground } from './support/story.js';

export default { title: 'Overlays/Popover', component: 'flux-popover' };

export const Playground = playground(`
  <flux-dropdown>
    <flux-button icon="funnel">Filter</flux-button>
    <flux-popover style="display: grid; gap: 1rem; width: 16rem">
      <flux-input label="Lowest price" type="number" size="sm" autofocus></flux-input>
      <flux-input label="Highest price" type="number" size="sm"></flux-input>
    </flux-popover>
  </flux-dropdown>
`);
