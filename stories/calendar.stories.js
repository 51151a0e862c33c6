import { playground, story } from './support/story.js';

export default { title: 'Forms/Calendar', component: 'flux-calendar' };

export const Playground = playground(`<flux-calendar name="day" label="Day" value="2026-03-09"></flux-calendar>`);

export const Range = story(
  `
  <flux-calendar name="stay" label="Stay" mode="range" value="2026-03-24/2026-04-03" min="2026-03-04"
    unavailable="2026-03-14,2026-04-10/2026-04-12" max-range="14" with-inputs="custom"></flux-calendar>
`,
  { note: 'A range cannot cross an unavailable day. The form gets `stay[start]` and `stay[end]`.' },
);

export const Several = story(`
  <flux-calendar name="days[]" label="Shifts" multiple value="2026-03-02,2026-03-05,2026-03-19" size="sm"
    week-numbers start-day="1" fixed-weeks selectable-header with-today></flux-calendar>
`);

export const Marks = story(
  `
  <flux-calendar label="Departure" value="2026-03-10" size="lg"
    marks='{"2026-03-09": "$120", "2026-03-10": "$95", "2026-03-11": "$140", "2026-03-17": {"label": "Holiday"}}'
  ></flux-calendar>
`,
  { note: '`marks` puts text or a dot on a day. The property also takes a function of the day.' },
);

export const Static = story(
  `<flux-calendar aria-label="Delivery" static navigation="false" size="xs" value="2026-03-09"></flux-calendar>`,
);
