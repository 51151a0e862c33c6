import { controlWorks } from '../control-works.js';
import webawesome from './webawesome.js';

const families = { slider: 'slider', color: 'color-picker', rating: 'rating', tags: 'tag-input' };
const each = Object.fromEntries(
  Object.entries(families).map(([kind, name]) => [
    kind,
    `import '@awesome.me/webawesome/dist/components/${name}/${name}.js';`,
  ]),
);

export default {
  ...webawesome,
  imports: { ...each, core: Object.values(each).join('') },
  works: controlWorks,
  controls: {
    slider: (n) => `<wa-slider name="f${n}" label="Field ${n}" value="40"></wa-slider>`,
    color: (n) => `<wa-color-picker name="f${n}" label="Field ${n}" value="#3b82f6"></wa-color-picker>`,
    rating: (n) => `<wa-rating name="f${n}" label="Field ${n}" value="3"></wa-rating>`,
    tags: (n) => `<wa-tag-input name="f${n}" label="Field ${n}" value="a,b,c"></wa-tag-input>`,
  },
};
