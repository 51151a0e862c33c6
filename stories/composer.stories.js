import { playground, story } from './support/story.js';

export default { title: 'Forms/Composer', component: 'flux-composer' };

const layout = { layout: 'column' };

export const Playground = playground(
  `
  <flux-composer name="message" label="Message" label:sr-only placeholder="How can we help?" max-rows="8">
    <flux-button slot="actions-leading" size="sm" variant="subtle" icon="paper-clip" aria-label="Attach"></flux-button>
    <flux-button slot="actions-trailing" type="submit" size="sm" variant="primary" icon="paper-airplane" aria-label="Send"></flux-button>
  </flux-composer>
`,
  layout,
);

export const Inline = story(
  `
  <flux-composer name="message" aria-label="Message" placeholder="Write a message" submit="enter" variant="input" inline>
    <flux-button slot="actions-trailing" type="submit" size="sm" variant="primary">Send</flux-button>
  </flux-composer>
`,
  layout,
);

export const RichText = story(
  `
  <flux-composer name="comment" label="Comment" placeholder="Add a comment">
    <flux-editor slot="input" variant="borderless" toolbar="bold italic bullet | link"></flux-editor>
    <flux-button slot="actions-trailing" type="submit" size="sm" variant="primary">Comment</flux-button>
  </flux-composer>
`,
  { ...layout, note: 'The name and the model stay on the composer.' },
);
