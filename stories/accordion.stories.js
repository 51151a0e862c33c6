import { playground, story } from './support/story.js';

export default { title: 'Content/Accordion', component: 'flux-accordion' };

const column = { layout: 'column' };

export const Playground = playground(
  `
  <flux-accordion>
    <flux-accordion-item heading="Can I get a refund?" expanded>Yes, within 30 days of buying.</flux-accordion-item>
    <flux-accordion-item heading="Do you ship abroad?">To most countries, in about a week.</flux-accordion-item>
    <flux-accordion-item heading="Is there a student price?" disabled>Not yet.</flux-accordion-item>
  </flux-accordion>
`,
  column,
);

export const Exclusive = story(
  `
  <flux-accordion exclusive transition variant="reverse">
    <flux-accordion-item>
      <flux-accordion-heading>Shipping <flux-badge size="sm" color="green">Free</flux-badge></flux-accordion-heading>
      <flux-accordion-content>Orders leave within two working days.</flux-accordion-content>
    </flux-accordion-item>
    <flux-accordion-item>
      <flux-accordion-heading>Returns</flux-accordion-heading>
      <flux-accordion-content>Send it back in any box.</flux-accordion-content>
    </flux-accordion-item>
  </flux-accordion>
`,
  column,
);
