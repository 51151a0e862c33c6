import { playground, story } from './support/story.js';

export default { title: 'Actions/Copy button', component: 'flux-copy-button' };

export const Playground = playground(
  `<flux-copy-button value="npm install flux-elements" copied:label="Copied">Copy the command</flux-copy-button>`,
);

export const FromAnElement = story(`
  <code id="invite">WELCOME-2026</code>
  <flux-copy-button for="invite" variant="ghost" size="sm"></flux-copy-button>
`);
