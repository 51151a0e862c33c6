import { playground, story } from './support/story.js';

export default { title: 'Forms/Select', component: 'flux-select' };

const column = { layout: 'column' };

export const Playground = playground(
  `
  <flux-select name="industry" label="Industry" placeholder="Choose an industry">
    <flux-select-option value="design">Design</flux-select-option>
    <flux-select-option value="legal">Legal services</flux-select-option>
    <flux-select-option value="photography">Photography</flux-select-option>
  </flux-select>
`,
  column,
);

export const PlainOptions = story(
  `
  <flux-select name="size" label="Paper" size="sm">
    <optgroup label="ISO"><option>A4</option><option selected>A5</option></optgroup>
    <optgroup label="North American"><option>Letter</option><option>Legal</option></optgroup>
  </flux-select>
`,
  { ...column, note: 'Every variant takes plain `option` and `optgroup` elements.' },
);

export const Listbox = story(
  `
  <flux-select variant="listbox" name="visibility" label="Visibility" clearable placeholder="Choose who sees it">
    <flux-select-option value="public" icon="globe-alt" description="Anyone with the link" selected>Public</flux-select-option>
    <flux-select-option value="team" icon="users" description="Members of your team">Team</flux-select-option>
    <flux-select-option value="private" icon="lock-closed" description="Only you">Private</flux-select-option>
  </flux-select>
  <flux-select variant="listbox" size="sm" prefix="Sort by" aria-label="Sort by" value="new">
    <flux-select-option value="new" selected-label="Newest">Newest first</flux-select-option>
    <flux-select-option value="old" selected-label="Oldest">Oldest first</flux-select-option>
  </flux-select>
`,
  column,
);

export const Searchable = story(
  `
  <flux-select variant="listbox" searchable name="office" label="Office" placeholder="Choose an office">
    <flux-select-group label="Europe">
      <flux-select-option value="lcj">Łódź</flux-select-option>
      <flux-select-option value="muc" keywords="Munich">München</flux-select-option>
      <flux-select-option value="kef" disabled>Reykjavík</flux-select-option>
    </flux-select-group>
    <flux-select-group label="Americas">
      <flux-select-option value="nyc">New York</flux-select-option>
      <flux-select-option value="gru">São Paulo</flux-select-option>
    </flux-select-group>
    <flux-select-option-empty>We have no office there</flux-select-option-empty>
  </flux-select>
`,
  { ...column, note: 'Try `lodz`, `muenchen`, `munich` or `paulo sao`.' },
);

export const Multiple = story(
  `
  <flux-select variant="listbox" multiple indicator="checkbox" name="teams[]" label="Teams" selected-suffix="teams">
    <flux-select-option value="design" avatar:name="Design" avatar:color="violet" selected>Design</flux-select-option>
    <flux-select-option value="sales" avatar:name="Sales" avatar:color="amber" selected>Sales</flux-select-option>
    <flux-select-option value="support" avatar:name="Support" avatar:color="teal">Support</flux-select-option>
  </flux-select>
`,
  column,
);

export const Combobox = story(
  `
  <flux-select variant="combobox" name="project" label="Project" placeholder="Find or create a project">
    <flux-select-option value="1">Brand refresh</flux-select-option>
    <flux-select-option value="2">Mobile app</flux-select-option>
    <flux-select-option value="3">Spring catalogue</flux-select-option>
    <flux-select-option-create min-length="2"></flux-select-option-create>
  </flux-select>
`,
  {
    ...column,
    note: 'The last row fires `create` on the select, with the query as `detail`. Add the option and set `value`.',
  },
);

export const ServerSearch = story(
  `
  <flux-select variant="combobox" filter="false" name="customer" label="Customer">
    <flux-select-input name="q" placeholder="Search customers"></flux-select-input>
    <flux-select-option-empty when-loading="Searching…">Type to search</flux-select-option-empty>
  </flux-select>
`,
  {
    ...column,
    note: 'Bind `flux-select-input`, or listen for `search`, and replace the options with what the server finds.',
  },
);

export const OwnTrigger = story(`
  <flux-select variant="listbox" multiple name="columns[]" aria-label="Columns">
    <flux-button slot="trigger" icon="view-columns">Columns</flux-button>
    <flux-select-option selected>Customer</flux-select-option>
    <flux-select-option selected>Amount</flux-select-option>
    <flux-select-option>Due date</flux-select-option>
  </flux-select>
`);

export const States = story(
  `
  <flux-select label="Plan" placeholder="Choose a plan" error="Choose a plan to go on."><option>Basic</option></flux-select>
  <flux-select label="Region" variant="listbox" disabled><option selected>Europe</option></flux-select>
`,
  column,
);
