import { playground, story } from './support/story.js';

export default { title: 'Forms/Textarea', component: 'flux-textarea' };

const column = { layout: 'column' };

export const Playground = playground(
  `<flux-textarea name="notes" label="Order notes" placeholder="Leave it by the back door"></flux-textarea>`,
  column,
);

export const Growing = story(
  `<flux-textarea label="Reply" rows="auto" value="Thanks for the report.&#10;We have found the cause.&#10;A fix goes out today."></flux-textarea>`,
  {
    ...column,
    note: 'With `rows="auto"` it grows with its text, up to any `max-height`. Text inside the tag is parsed as HTML, so escape it.',
  },
);

export const States = story(
  `
  <flux-textarea label="Summary" rows="2" resize="none" error="Write at least 20 characters.">Too short</flux-textarea>
  <flux-textarea label="Licence" rows="2" disabled>Granted for one site.</flux-textarea>
`,
  column,
);
