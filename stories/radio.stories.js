import { playground, story } from './support/story.js';

export default { title: 'Forms/Radio', component: 'flux-radio-group' };

const column = { layout: 'column' };

export const Playground = playground(
  `
  <flux-radio-group name="role" label="Role">
    <flux-radio value="admin" label="Administrator" description="Can change anything." checked></flux-radio>
    <flux-radio value="editor" label="Editor" description="Can write and publish."></flux-radio>
    <flux-radio value="owner" label="Owner" description="Only an owner can name another." disabled></flux-radio>
  </flux-radio-group>
`,
  column,
);

export const Segmented = story(
  `
  <flux-radio-group name="period" label="Period" variant="segmented" value="week">
    <flux-radio value="day" label="Day"></flux-radio>
    <flux-radio value="week" label="Week"></flux-radio>
    <flux-radio value="month" label="Month"></flux-radio>
  </flux-radio-group>
  <flux-radio-group aria-label="Appearance" variant="segmented" size="sm" value="light" style="width: fit-content">
    <flux-radio value="light" icon="sun" aria-label="Light"></flux-radio>
    <flux-radio value="dark" icon="moon" aria-label="Dark"></flux-radio>
    <flux-radio value="system" icon="computer-desktop" aria-label="System"></flux-radio>
  </flux-radio-group>
`,
  column,
);

export const Cards = story(
  `
  <flux-radio-group name="shipping" label="Shipping" variant="cards">
    <flux-radio value="standard" icon="truck" label="Standard" description="4 to 10 days" checked></flux-radio>
    <flux-radio value="fast" icon="cube" label="Fast" description="2 to 5 days"></flux-radio>
    <flux-radio value="next" icon="clock" label="Next day" description="By noon"></flux-radio>
  </flux-radio-group>
  <flux-radio-group name="billing" label="Billing" variant="cards">
    <flux-radio value="monthly" checked>
      <flux-radio-indicator></flux-radio-indicator>
      <div style="flex: 1"><strong>Monthly</strong><br />€12 a month</div>
    </flux-radio>
    <flux-radio value="yearly">
      <flux-radio-indicator></flux-radio-indicator>
      <div style="flex: 1"><strong>Yearly</strong><br />€120 a year</div>
    </flux-radio>
  </flux-radio-group>
`,
  { layout: 'wide', note: 'A card with elements inside and no `label` is yours to lay out, indicator and all.' },
);

export const PillsAndButtons = story(
  `
  <flux-radio-group name="priority" label="Priority" variant="pills" value="normal">
    <flux-radio value="low" label="Low"></flux-radio>
    <flux-radio value="normal" label="Normal"></flux-radio>
    <flux-radio value="urgent" label="Urgent"></flux-radio>
  </flux-radio-group>
  <flux-radio-group name="kind" label="Kind of feedback" variant="buttons" error="Choose a kind.">
    <flux-radio value="bug" icon="bug-ant">Bug</flux-radio>
    <flux-radio value="idea" icon="light-bulb">Idea</flux-radio>
  </flux-radio-group>
`,
  column,
);
