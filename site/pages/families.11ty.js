import { families, groups } from '../data/families.js';
import { markup } from '../parts/html.js';
import { article, layout } from '../parts/layout.js';
import { inline } from '../parts/markdown.js';

const path = 'components/index.html';
const description = `${families.length} families of tags, each with live examples, its keys and its API.`;

export const data = { permalink: path };

const tile = ({ name, title, summary }) =>
  markup`<a class="tile" href="${name}.html"><strong>${title}</strong><span>${inline(summary)}</span></a>`;

export const render = () =>
  layout(
    { path, title: 'Components', description },
    article(markup`
      <h1>Components</h1>
      <p class="lead">${description}</p>
      ${groups.map((group) => markup`<h2 id="${group.name.toLowerCase()}">${group.name}</h2><div class="tiles">${group.families.map(tile)}</div>`)}`),
  );
