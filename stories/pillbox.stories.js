import { playground, story } from './support/story.js';

export default { title: 'Forms/Pillbox', component: 'flux-pillbox' };

const layout = { layout: 'column' };

export const Playground = playground(
  `
  <flux-pillbox name="teams[]" label="Teams" placeholder="Choose teams" multiple searchable clearable>
    <flux-pillbox-option value="design" selected>Design</flux-pillbox-option>
    <flux-pillbox-option value="engineering" selected>Engineering</flux-pillbox-option>
    <flux-pillbox-option value="marketing">Marketing</flux-pillbox-option>
    <flux-pillbox-option value="sales">Sales</flux-pillbox-option>
  </flux-pillbox>
`,
  layout,
);

export const Tags = story(
  `
  <flux-pillbox name="tags[]" label="Tags" placeholder="Add tags" variant="combobox" value='["sale", "Spring 2026"]' multiple>
    <flux-pillbox-option value="new">New</flux-pillbox-option>
    <flux-pillbox-option value="sale">Sale</flux-pillbox-option>
    <flux-pillbox-option-create as-value></flux-pillbox-option-create>
  </flux-pillbox>
`,
  {
    ...layout,
    note: 'With `as-value`, typed or pasted text becomes pills with no script. Without it, the page creates each option.',
  },
);

export const Parts = story(
  `
  <flux-pillbox label="Channels" multiple>
    <flux-pillbox-option value="mail" icon="envelope" selected>Email</flux-pillbox-option>
    <flux-pillbox-option value="sms" icon="device-phone-mobile" selected-label="SMS" selected>Text message</flux-pillbox-option>
    <flux-pillbox-option value="other" filterable="false">Other</flux-pillbox-option>
    <flux-pillbox-trigger slot="trigger" size="sm" placeholder="None"></flux-pillbox-trigger>
    <flux-pillbox-search slot="search" placeholder="Find a channel"></flux-pillbox-search>
    <flux-pillbox-option-empty when-loading="Searching…">No such channel</flux-pillbox-option-empty>
  </flux-pillbox>
`,
  layout,
);
