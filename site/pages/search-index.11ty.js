/* What the search looks through: for each entry its title, where it is, its address, and more words that find it. */
import { families } from '../data/families.js';
import { guides } from '../data/guides.js';
import { sections } from '../parts/layout.js';
import { slugify } from '../parts/markdown.js';

export const data = { permalink: 'assets/search-index.js' };

const wordsOf = (text) => [...new Set(text.toLowerCase().match(/[\p{L}\d][\p{L}\d:-]{2,}/gu))].join(' ');

function ofGuide({ title, path, text }) {
  const [opening, ...parts] = text.split(/^## /m);
  return [
    [title, 'Guide', path, wordsOf(opening)],
    ...parts.map((part) => {
      const heading = part.split('\n')[0].replaceAll('`', '');
      return [heading, title, `${path}#${slugify(heading)}`, wordsOf(part)];
    }),
  ];
}

const ofTags = ({ title, path, tags }) => tags.map(({ tag }) => [`<${tag}>`, title, `${path}#${tag}`, '']);

const ofAttributes = ({ path, tags }) =>
  tags.flatMap(({ tag, attributes }) =>
    attributes.map(({ name, alias }) => [alias ?? name, `<${tag}>`, `${path}#${tag}`, '']),
  );

export const render = () =>
  `export default ${JSON.stringify([
    ...sections.slice(1).map(({ title, path }) => [title, 'Page', path, '']),
    ...families.map(({ title, group, path, summary, name }) => [title, group, path, wordsOf(`${name} ${summary}`)]),
    ...guides.flatMap(ofGuide),
    ...families.flatMap(ofTags),
    ...families.flatMap(ofAttributes),
  ])};`;
