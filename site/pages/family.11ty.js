import { keysSection, tagSection } from '../../scripts/manifest/reference.js';
import { families } from '../data/families.js';
import { example } from '../parts/example.js';
import { markup } from '../parts/html.js';
import { article, layout } from '../parts/layout.js';
import { inline, markdown, slugify } from '../parts/markdown.js';

export const data = {
  names: families.map(({ name }) => name),
  pagination: { data: 'names', size: 1, alias: 'family' },
  permalink: ({ family }) => `components/${family}.html`,
};

export function render({ family }) {
  const { name, group, title, summary, path, stories, tags } = families.find((each) => each.name === family);
  const content = markup`
    <p class="eyebrow">${group}</p>
    <h1>${title}</h1>
    <p class="lead">${inline(summary)}</p>
    <p><code>import 'flux-elements/${name}';</code></p>
    ${stories.map(
      (story) => markup`
        <h2 id="example-${slugify(story.title)}">${story.title}</h2>
        ${story.note && markup`<p>${inline(story.note)}</p>`}
        ${example(story)}`,
    )}
    <div class="api">${markdown([...keysSection(name), ...tags.flatMap(tagSection)].join('\n\n'))}</div>`;
  return layout({ path, title, description: summary }, article(content));
}
