import { playground, story } from './support/story.js';

export default { title: 'Overlays/Dropdown', component: 'flux-dropdown' };

export const Playground = playground(`
  <flux-dropdown>
    <flux-button icon:trailing="chevron-down">Options</flux-button>
    <flux-menu>
      <flux-menu-item>Rename</flux-menu-item>
      <flux-menu-item>Duplicate</flux-menu-item>
    </flux-menu>
  </flux-dropdown>
`);

export const SplitButton = story(`
  <flux-button-group>
    <flux-button variant="primary">Publish</flux-button>
    <flux-dropdown align="end">
      <flux-button variant="primary" icon="chevron-down" tooltip="More ways to publish"></flux-button>
      <flux-menu>
        <flux-menu-item icon="clock">Schedule</flux-menu-item>
        <flux-menu-item icon="document">Save as draft</flux-menu-item>
      </flux-menu>
    </flux-dropdown>
  </flux-button-group>
`);
