import { playground, story } from './support/story.js';

export default { title: 'Forms/Time picker', component: 'flux-time-picker' };

const column = { layout: 'column' };

export const Playground = playground(
  `<flux-time-picker name="at" label="Time" value="14:30" clearable></flux-time-picker>`,
  column,
);

export const Typed = story(
  `
  <flux-time-picker name="opens" label="Opens" type="input" interval="15" value="09:00"></flux-time-picker>
  <flux-time-picker name="closes" label="Closes" dropdown="false" time-format="24-hour" size="sm"></flux-time-picker>
`,
  { ...column, note: 'Try `9`, `930`, `9.30`, `9:30p` or `21h30`.' },
);

export const Slots = story(
  `
  <flux-time-picker name="slots[]" label="Slots" multiple value="09:00,11:30" min="09:00" max="17:00"
    unavailable="10:00,12:00-12:59"></flux-time-picker>
`,
  column,
);
