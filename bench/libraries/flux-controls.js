import { controlWorks } from '../control-works.js';

const families = { slider: 'slider', color: 'color-picker', rating: 'rating', tags: 'pillbox' };
const each = Object.fromEntries(
  Object.entries(families).map(([kind, name]) => [kind, `import 'flux-elements/${name}';`]),
);

export default {
  name: 'Ours',
  imports: {
    ...each,
    core: `${Object.values(each).join('')} import 'flux-elements/editor'; import 'flux-elements/tree';`,
  },
  works: controlWorks,
  controls: {
    slider: (n) => `<flux-slider name="f${n}" label="Field ${n}" value="40"></flux-slider>`,
    color: (n) => `<flux-color-picker name="f${n}" label="Field ${n}" value="#3b82f6"></flux-color-picker>`,
    rating: (n) => `<flux-rating name="f${n}" aria-label="Field ${n}" value="3"></flux-rating>`,
    tags: (n) => `<flux-pillbox name="f${n}" label="Field ${n}" variant="combobox" value='["a","b","c"]' multiple>
      <flux-pillbox-option-create as-value></flux-pillbox-option-create></flux-pillbox>`,
  },
  select: (options) =>
    `<flux-pillbox label="Places" multiple searchable>${options('flux-pillbox-option')}</flux-pillbox>`,
  editor: {
    start: (page, value) => page.append(Object.assign(document.createElement('flux-editor'), { value })),
    tiptap: (page) => page.firstElementChild.editor,
  },
};
