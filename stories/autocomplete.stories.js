import { playground } from './support/story.js';

export default { title: 'Forms/Autocomplete', component: 'flux-autocomplete' };

export const Playground = playground(
  `
  <flux-autocomplete name="title" label="Job title" icon="briefcase" placeholder="Start typing" clearable>
    <flux-autocomplete-item>Accountant</flux-autocomplete-item>
    <flux-autocomplete-item>Architect</flux-autocomplete-item>
    <flux-autocomplete-item keywords="programmer developer">Software engineer</flux-autocomplete-item>
    <flux-autocomplete-item>Teacher</flux-autocomplete-item>
  </flux-autocomplete>
`,
  {
    layout: 'column',
    note: 'Any text is a value. To allow only what is listed, use `flux-select variant="combobox"`.',
  },
);
