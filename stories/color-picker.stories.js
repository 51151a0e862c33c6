import { playground, story } from './support/story.js';

export default { title: 'Forms/Color picker', component: 'flux-color-picker' };

const layout = { layout: 'column' };

export const Playground = playground(
  `<flux-color-picker name="brand" label="Brand colour" value="#3b82f6" dropper clearable copyable></flux-color-picker>`,
  layout,
);

export const Formats = story(
  `
  <flux-color-picker label="Overlay" format="rgba" value="#ef444480"></flux-color-picker>
  <flux-color-picker label="Accent" format="hsl" value="teal" size="sm"></flux-color-picker>
  <flux-color-picker label="Border" placeholder="None" swatches="false" size="xs"></flux-color-picker>
`,
  layout,
);

export const Button = story(
  `<flux-color-picker type="button" label="Label colour" value="#22c55e" swatches='[["#ef4444", "Red"], ["#22c55e", "Green"]]'></flux-color-picker>`,
  layout,
);

export const OwnLayout = story(
  `
  <flux-color-picker label="Highlight" value="gold">
    <flux-color-picker-swatches>
      <flux-color-picker-swatch value="gold" label="Gold"></flux-color-picker-swatch>
      <flux-color-picker-swatch value="pink" label="Pink"></flux-color-picker-swatch>
    </flux-color-picker-swatches>
    <flux-color-picker-slider></flux-color-picker-slider>
    <flux-color-picker-input></flux-color-picker-input>
  </flux-color-picker>
`,
  layout,
);
