import { playground, story } from './support/story.js';

export default { title: 'Forms/Slider', component: 'flux-slider' };

const layout = { layout: 'column' };

export const Playground = playground(`<flux-slider name="volume" label="Volume" value="40"></flux-slider>`, layout);

export const Range = story(
  `<flux-slider name="price[]" label="Price" range value="200,800" max="1000" step="10" min-steps-between="5"></flux-slider>`,
  layout,
);

export const Ticks = story(
  `
  <flux-slider label="Quality" min="1" max="3" value="2">
    <flux-slider-tick value="1">Low</flux-slider-tick>
    <flux-slider-tick value="2">Medium</flux-slider-tick>
    <flux-slider-tick value="3">High</flux-slider-tick>
  </flux-slider>
  <flux-slider label="Zoom" step="25" value="50" tick:position="inside">
    <flux-slider-tick value="25" variant="dot"></flux-slider-tick>
    <flux-slider-tick value="50" variant="dot"></flux-slider-tick>
    <flux-slider-tick value="75" variant="dot"></flux-slider-tick>
  </flux-slider>
  <flux-slider label="Balance" value="30" disabled>
    <flux-slider-tick value="0"></flux-slider-tick>
    <flux-slider-tick value="50"></flux-slider-tick>
    <flux-slider-tick value="100"></flux-slider-tick>
  </flux-slider>
`,
  layout,
);
