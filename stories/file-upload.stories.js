import { playground, story } from './support/story.js';

export default { title: 'Forms/File upload', component: 'flux-file-upload' };

const layout = { layout: 'column' };

export const Playground = playground(
  `
  <flux-file-upload name="photos" label="Photos" accept="image/*" max-size="10MB" max-files="5" multiple list>
    <flux-file-upload-dropzone text="JPG, PNG or GIF, up to 10 MB each"></flux-file-upload-dropzone>
  </flux-file-upload>
`,
  {
    ...layout,
    note: 'With `list` it shows its own files, so a plain form needs no script. The form needs `enctype="multipart/form-data"`.',
  },
);

export const Inline = story(
  `
  <flux-file-upload name="report" label="Report" accept=".csv,.xlsx" list>
    <flux-file-upload-dropzone heading="Drop a spreadsheet" text="CSV or Excel" icon="table-cells" inline with-progress></flux-file-upload-dropzone>
  </flux-file-upload>
  <flux-file-upload label="Contract" disabled>
    <flux-file-upload-dropzone heading="Signed already" inline></flux-file-upload-dropzone>
  </flux-file-upload>
`,
  layout,
);

export const OwnMarkup = story(
  `
  <flux-file-upload name="avatar" aria-label="Change your picture" accept="image/*" style="width: fit-content">
    <flux-avatar size="xl" icon="user" circle></flux-avatar>
  </flux-file-upload>
`,
  layout,
);

export const Items = story(
  `
  <flux-file-item heading="Annual report.pdf" size="162400">
    <flux-file-item-remove slot="actions"></flux-file-item-remove>
  </flux-file-item>
  <flux-file-item heading="Launch.mov" text="This file is too large." icon="film" invalid>
    <flux-file-item-remove slot="actions"></flux-file-item-remove>
  </flux-file-item>
`,
  { ...layout, note: 'For a list that the page or the server keeps.' },
);
