import { playground, story } from './support/story.js';

export default { title: 'Content/Callout', component: 'flux-callout' };

const wide = { layout: 'wide' };

export const Playground = playground(
  `<flux-callout icon="clock" heading="Maintenance on Sunday" text="Reports are unavailable from 02:00 to 03:00."></flux-callout>`,
  wide,
);

export const Variants = story(
  `
  <flux-callout variant="info" icon="information-circle" heading="A new version is ready."></flux-callout>
  <flux-callout variant="success" icon="check-circle" heading="Your domain is verified."></flux-callout>
  <flux-callout variant="warning" icon="exclamation-circle" heading="Your card expires this month."></flux-callout>
  <flux-callout variant="danger" icon="x-circle" heading="The last payment failed."></flux-callout>
`,
  wide,
);

export const Actions = story(
  `
  <flux-callout color="purple" icon="sparkles">
    <flux-callout-heading>Your trial ends in three days</flux-callout-heading>
    <flux-callout-text>Choose a plan to keep your projects. <flux-callout-link href="#plans">Compare plans</flux-callout-link></flux-callout-text>
    <flux-button slot="actions" size="sm">Choose a plan</flux-button>
    <flux-button slot="actions" size="sm" variant="ghost">Remind me later</flux-button>
    <flux-button slot="controls" size="sm" variant="ghost" icon="x-mark" aria-label="Dismiss"></flux-button>
  </flux-callout>
  <flux-callout inline icon="cube" heading="Your parcel is on its way.">
    <flux-button slot="actions" size="sm">Track it</flux-button>
  </flux-callout>
`,
  wide,
);
