import { screens } from '../data/screens.js';
import { screenExample } from '../parts/example.js';
import { markup } from '../parts/html.js';
import { layout } from '../parts/layout.js';

const path = 'screens/index.html';
const description = 'Whole screens to copy. Each is one HTML file, which needs only the script tag.';

export const data = { permalink: path };

export const render = () =>
  layout(
    { path, title: 'Screens', description, wide: true },
    markup`<article>
      <h1>Screens</h1>
      <p class="lead">${description}</p>
      ${screens.map((screen) => markup`<h2 id="${screen.name}">${screen.title}</h2>${screenExample(screen)}`)}
    </article>`,
  );
