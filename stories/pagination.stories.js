import { playground, story } from './support/story.js';

export default { title: 'Navigation/Pagination', component: 'flux-pagination' };

export const Playground = playground(`<flux-pagination page="6" per-page="20" total="1240"></flux-pagination>`, {
  layout: 'wide',
  note: 'A press sets `page` and fires `change`. The page then loads the results.',
});

export const Links = story(
  `<flux-pagination total="48" href="#page-{page}" aria-label="Pages of orders"></flux-pagination>`,
  {
    layout: 'wide',
    note: 'With `href`, each page is a real link, and nothing needs a script.',
  },
);

export const WithoutTotal = story(`<flux-pagination page="2" aria-label="Pages of events"></flux-pagination>`, {
  layout: 'wide',
  note: 'Write `has-more="false"` on the last page.',
});
