import { playground, story } from './support/story.js';

export default { title: 'Forms/Datetime picker', component: 'flux-datetime-picker' };

const column = { layout: 'column' };

export const Playground = playground(
  `
  <flux-datetime-picker name="at" label="Appointment" value="2026-03-09T14:30" min-time="08:00" max-time="18:00"
    unavailable="2026-03-14,12:00-12:59,2026-03-09T15:00" clearable></flux-datetime-picker>
`,
  column,
);

export const Range = story(
  `
  <flux-datetime-picker name="hire" label="Hire" mode="range" months="1" default-time="09:00/17:00"
    value="2026-03-09T09:00/2026-03-12T17:00"></flux-datetime-picker>
`,
  column,
);

export const TypedTime = story(
  `
  <flux-datetime-picker name="send" label="Send at" time="input" default-time="09:00" open-to="2026-03-01">
    <flux-datetime-picker-button slot="trigger" placeholder="Send now" clearable></flux-datetime-picker-button>
  </flux-datetime-picker>
`,
  column,
);

export const OwnTrigger = story(`
  <flux-datetime-picker name="remind" aria-label="Reminder" open-to="2026-03-09T09:00">
    <flux-button slot="trigger" icon="bell">Remind me</flux-button>
  </flux-datetime-picker>
`);
