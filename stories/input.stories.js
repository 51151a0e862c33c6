import { playground, story } from './support/story.js';

export default { title: 'Forms/Input', component: 'flux-input' };

const layout = 'column';

export const Playground = playground(`<flux-input label="Email" placeholder="you@example.com"></flux-input>`, {
  layout,
});

export const Shorthands = story(
  `
  <flux-input label="Username" description="Shown on your profile." badge="Required" required></flux-input>
  <flux-input label="Website" type="url" description:trailing="With https:// at the start."></flux-input>
  <flux-input label="Email" type="email" value="sample@example.com" error="That address is taken."></flux-input>
`,
  { layout, note: '`label`, `description`, `badge` and `error` make the input a whole field.' },
);

export const SizesAndVariants = story(
  `
  <flux-input aria-label="Base" placeholder="Base" icon="magnifying-glass"></flux-input>
  <flux-input aria-label="Small" placeholder="Small" icon="magnifying-glass" size="sm"></flux-input>
  <flux-input aria-label="Extra small" placeholder="Extra small" icon="magnifying-glass" size="xs"></flux-input>
  <flux-input aria-label="Filled" placeholder="Filled" variant="filled" kbd="⌘K"></flux-input>
`,
  { layout },
);

export const States = story(
  `
  <flux-input label="Disabled" value="Cannot be changed" disabled></flux-input>
  <flux-input label="Read only" value="Can be copied" readonly variant="filled"></flux-input>
  <flux-input label="Invalid" value="12" invalid></flux-input>
  <flux-input label="Loading" value="Checking" loading></flux-input>
`,
  { layout },
);

export const Actions = story(
  `
  <flux-input label="Search" value="invoices" icon="magnifying-glass" clearable></flux-input>
  <flux-input label="Password" type="password" value="correct horse" viewable></flux-input>
  <flux-input label="API key" value="sample-key-0000" icon="key" readonly copyable></flux-input>
  <flux-input label="Message">
    <flux-button slot="icon-trailing" icon="paper-airplane" size="sm" variant="subtle" aria-label="Send"></flux-button>
  </flux-input>
  <flux-input as="button" placeholder="Search…" icon="magnifying-glass" kbd="⌘K"></flux-input>
`,
  { layout },
);

export const Mask = story(
  `<flux-input label="Phone" type="tel" mask="(999) 999-9999" value="2025550123"></flux-input>`,
  {
    layout,
    note: '`9` takes a digit, `a` a letter and `*` either. A backslash makes the next character stand for itself. The form posts the text as it shows.',
  },
);

export const Money = story(
  `<flux-input label="Amount" inputmode="decimal" mask:dynamic="$money($input)" value="1234.56"></flux-input>`,
  { layout, note: "For other marks and decimals, write `$money($input, ',', '.', 2)`." },
);

export const Types = story(
  `
  <flux-input label="Date" type="date" value="2030-01-31"></flux-input>
  <flux-input label="Seats" type="number" min="1" value="4"></flux-input>
  <flux-input label="Volume" type="range"></flux-input>
  <flux-input label="Colour" type="color" value="#4f39f6"></flux-input>
  <flux-input label="Attachments" type="file" multiple></flux-input>
`,
  { layout },
);

export const Group = story(
  `
  <flux-field>
    <flux-label>Workspace</flux-label>
    <flux-input-group>
      <flux-input-group-prefix>https://</flux-input-group-prefix>
      <flux-input placeholder="name"></flux-input>
      <flux-input-group-suffix>.example.com</flux-input-group-suffix>
    </flux-input-group>
  </flux-field>
  <flux-input-group>
    <flux-input aria-label="Email to invite" placeholder="Email"></flux-input>
    <flux-button icon="plus">Invite</flux-button>
  </flux-input-group>
`,
  { layout },
);
