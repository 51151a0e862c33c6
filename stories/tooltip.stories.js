import { playground, story } from './support/story.js';

export default { title: 'Overlays/Tooltip', component: 'flux-tooltip' };

export const Playground = playground(`
  <flux-tooltip content="Settings" kbd="⌘,">
    <flux-button icon="cog-6-tooth"></flux-button>
  </flux-tooltip>
`);

export const RichContent = story(
  `
  <flux-tooltip toggleable position="bottom">
    <flux-button icon="information-circle" size="sm" variant="ghost" aria-label="About tax numbers"></flux-button>
    <flux-tooltip-content>
      <strong>Tax number</strong><br>
      It is printed on your invoices, and is not shared.
    </flux-tooltip-content>
  </flux-tooltip>
`,
  { note: 'What must be read on a touch screen should be `toggleable`.' },
);
