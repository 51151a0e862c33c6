import { playground, story } from './support/story.js';

export default { title: 'Forms/Date picker', component: 'flux-date-picker' };

const column = { layout: 'column' };

export const Playground = playground(
  `<flux-date-picker name="due" label="Due date" value="2026-03-09" clearable with-today></flux-date-picker>`,
  column,
);

export const Typed = story(
  `<flux-date-picker name="born" label="Date of birth" type="input" max="today" selectable-header></flux-date-picker>`,
  { ...column, note: 'Try `3/9/26`, `030926`, `9 mar 2026` or a date pasted from a mail.' },
);

export const Presets = story(
  `
  <flux-date-picker name="period" label="Period" mode="range" value="2026-03-02/2026-03-13" min="2020-01-01"
    with-presets clearable></flux-date-picker>
`,
  column,
);

export const Inputs = story(
  `
  <flux-date-picker name="stay" aria-label="Stay" mode="range" value="2026-03-02/2026-03-06" min-range="2">
    <div slot="trigger" style="display: grid; grid-template-columns: repeat(auto-fit, minmax(min(10rem, 100%), 1fr)); gap: 0.75rem">
      <flux-date-picker-input variant="custom" label="Check in"></flux-date-picker-input>
      <flux-date-picker-input variant="custom" label="Check out"></flux-date-picker-input>
    </div>
  </flux-date-picker>
`,
  column,
);

export const Confirmation = story(
  `
  <flux-date-picker name="launch" label="Launch" with-confirmation with-inputs="custom" week-numbers open-to="2026-03-01">
    <flux-date-picker-button slot="trigger" size="sm" placeholder="Not planned" clearable></flux-date-picker-button>
  </flux-date-picker>
`,
  column,
);
