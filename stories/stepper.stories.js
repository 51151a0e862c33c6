import { playground, story } from './support/story.js';

export default { title: 'Navigation/Stepper', component: 'flux-stepper' };

const layout = { layout: 'wide' };

export const Playground = playground(
  `
  <flux-stepper value="address">
    <flux-stepper-step name="account" heading="Account" description="Who you are">
      <flux-input name="email" type="email" label="Email" value="ada@example.com" required></flux-input>
      <div style="display: flex; gap: 0.5rem; margin-top: 1rem">
        <flux-stepper-next><flux-button variant="primary">Continue</flux-button></flux-stepper-next>
      </div>
    </flux-stepper-step>
    <flux-stepper-step name="address" heading="Address" description="Where it goes">
      <flux-input name="street" label="Street" required></flux-input>
      <div style="display: flex; gap: 0.5rem; margin-top: 1rem">
        <flux-stepper-previous><flux-button>Back</flux-button></flux-stepper-previous>
        <flux-stepper-next><flux-button variant="primary">Continue</flux-button></flux-stepper-next>
      </div>
    </flux-stepper-step>
    <flux-stepper-step name="note" heading="Note" optional>
      <flux-textarea name="note" label="Note for the driver"></flux-textarea>
      <div style="display: flex; gap: 0.5rem; margin-top: 1rem">
        <flux-stepper-previous><flux-button>Back</flux-button></flux-stepper-previous>
        <flux-button type="submit" variant="primary">Order</flux-button>
      </div>
    </flux-stepper-step>
  </flux-stepper>
`,
  { ...layout, note: 'Put it inside a form. Enter in a field goes on to the next step, and in the last one submits.' },
);

export const Vertical = story(
  `
  <flux-stepper size="sm" linear="false" vertical>
    <flux-stepper-step name="project" heading="Create a project"><flux-text>Give it a name, and choose a region.</flux-text></flux-stepper-step>
    <flux-stepper-step name="payment" heading="Add a card" description="It was declined" status="invalid"><flux-text>Try another card.</flux-text></flux-stepper-step>
    <flux-stepper-step name="domain" heading="Connect a domain" icon="globe-alt"><flux-text>Point a CNAME record at your site.</flux-text></flux-stepper-step>
    <flux-stepper-step name="launch" heading="Launch" disabled></flux-stepper-step>
  </flux-stepper>
`,
  layout,
);
