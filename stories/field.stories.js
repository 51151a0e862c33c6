import { playground, story } from './support/story.js';

export default { title: 'Forms/Field', component: 'flux-field' };

const layout = 'column';

export const Playground = playground(
  `
  <flux-field>
    <flux-label badge="Required">Email</flux-label>
    <flux-description>Receipts go to this address.</flux-description>
    <flux-input type="email" name="email" required></flux-input>
    <flux-error></flux-error>
  </flux-field>
`,
  { layout },
);

export const WithError = story(
  `
  <flux-field>
    <flux-label aside="At least 12 characters">Password</flux-label>
    <flux-input type="password" value="short"></flux-input>
    <flux-error message="That password is too short."></flux-error>
  </flux-field>
`,
  { layout },
);

export const NativeControl = story(
  `
  <flux-field variant="inline">
    <input type="checkbox" name="terms" required>
    <flux-label>I accept the terms</flux-label>
    <flux-description>You can read them again at any time.</flux-description>
  </flux-field>
`,
  { layout, note: 'A field labels and describes a native control too, and shows its errors.' },
);

export const Fieldset = story(
  `
  <flux-fieldset legend="Shipping address" description="Where the parcel goes.">
    <flux-input label="Street"></flux-input>
    <flux-input label="City"></flux-input>
  </flux-fieldset>
  <flux-fieldset disabled>
    <flux-legend>Billing address</flux-legend>
    <flux-input label="Street"></flux-input>
  </flux-fieldset>
`,
  { layout },
);
