import { firstSentence } from '../../scripts/manifest/stories.js';
import { guides } from '../data/guides.js';
import { markup } from '../parts/html.js';
import { article, layout } from '../parts/layout.js';
import { loadingDemo } from '../parts/loading-demo.js';
import { markdown } from '../parts/markdown.js';

export const data = {
  names: guides.map(({ name }) => name),
  pagination: { data: 'names', size: 1, alias: 'guide' },
  permalink: ({ guide }) => `guides/${guide}.html`,
};

export function render({ guide }) {
  const { path, title, text } = guides.find(({ name }) => name === guide);
  const [heading, opening, ...rest] = text.split('\n\n');
  const hasDemo = guide === 'loading';
  return layout(
    { path, title, description: firstSentence(opening), script: hasDemo && 'loading-demo.js' },
    article(markup`${markdown(`${heading}\n\n${opening}`)}${hasDemo && loadingDemo}${markdown(rest.join('\n\n'))}`),
  );
}
