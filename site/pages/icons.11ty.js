import { icons } from '../data/icons.js';
import { markup } from '../parts/html.js';
import { layout } from '../parts/layout.js';

const path = 'icons.html';
const names = Object.keys(icons);
const description = `${names.length} icons in four styles. A page fetches only those that it shows.`;

export const data = { permalink: path };

export const render = () =>
  layout(
    {
      path,
      title: 'Icons',
      description,
      wide: true,
      script: 'icons.js',
      extraHead: markup`<script src="assets/all-icons.js"></script>`,
    },
    markup`<article>
      <h1>Icons</h1>
      <p class="lead">${description} Click one to copy its tag.</p>
      <p>They are <a href="https://heroicons.com">Heroicons</a>, by Tailwind Labs. <a href="guides/patterns.html#icons">Add your own</a> by name.</p>
      <div class="row icon-tools">
        <flux-input id="icon-query" type="search" icon="magnifying-glass" placeholder="Search the icons" aria-label="Search the icons" clearable></flux-input>
        <flux-radio-group id="icon-variant" variant="segmented" value="outline" aria-label="Style">
          ${['Outline', 'Solid', 'Mini', 'Micro'].map((label) => markup`<flux-radio value="${label.toLowerCase()}" label="${label}"></flux-radio>`)}
        </flux-radio-group>
      </div>
      <p id="icon-count" role="status"></p>
      <div id="icons">${names.map((name) => markup`<button value="${name}"><flux-icon name="${name}"></flux-icon><span>${name}</span></button>`)}</div>
    </article>`,
  );
