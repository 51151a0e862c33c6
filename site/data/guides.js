/* The guides and the headline figures, from `docs` and the README. */
import { list, read } from '../../scripts/build/files.js';

const readme = read('README.md');
const placeInReadme = (file) => readme.indexOf(`(docs/${file})`, readme.indexOf('## Documentation')) >>> 0;

export const guides = list('docs', /^[^/]+\.md$/)
  .sort((a, b) => placeInReadme(a) - placeInReadme(b))
  .map((file) => {
    const text = read(`docs/${file}`);
    const name = file.replace('.md', '');
    return { name, text, title: text.match(/^# (.+)/)[1], path: `guides/${name}.html` };
  });

const [[, , peers], , ...rows] = readme
  .slice(readme.indexOf('## Figures'))
  .match(/(^\|.*\n)+/m)[0]
  .trim()
  .split('\n')
  .map((line) => line.split(/\s*\|\s*/).slice(1, -1));

export const figures = { peers, rows: rows.map(([work, ours, theirs]) => ({ work, ours, theirs })) };
