import { playground, story } from './support/story.js';

export default { title: 'Forms/Editor', component: 'flux-editor' };

const layout = { layout: 'wide' };

export const Playground = playground(
  `
  <flux-editor name="notes" label="Release notes" placeholder="What is new?">
    <flux-editor-content>
      <h2>Version 2.4</h2>
      <p>Orders can now be <strong>split</strong> and <em>merged</em>. Read <a href="#guide">the guide</a>.</p>
      <ul><li>Faster search</li><li>Exports to <code>.csv</code></li></ul>
    </flux-editor-content>
  </flux-editor>
`,
  { ...layout, note: 'The server must still sanitise the HTML that it receives.' },
);

export const Toolbar = story(
  `
  <flux-editor label="Article" placeholder="Start writing" style="--flux-editor-min-height: 5rem"
    toolbar="heading | bold italic underline strike highlight code | subscript superscript | link align ~ undo redo"></flux-editor>
`,
  layout,
);

export const OwnButtons = story(
  `
  <flux-editor label="Reply" style="--flux-editor-min-height: 5rem">
    <flux-editor-toolbar>
      <flux-editor-bold></flux-editor-bold>
      <flux-editor-italic></flux-editor-italic>
      <flux-editor-separator></flux-editor-separator>
      <flux-editor-bullet></flux-editor-bullet>
      <flux-editor-spacer></flux-editor-spacer>
      <flux-editor-button icon="sparkles">Improve</flux-editor-button>
    </flux-editor-toolbar>
  </flux-editor>
`,
  layout,
);
