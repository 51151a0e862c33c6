import colors from 'tailwindcss/colors';
import { markup } from '../parts/html.js';
import { layout } from '../parts/layout.js';

const path = 'themes.html';
const description = 'A theme is a few custom properties. Move them, and copy the CSS.';

export const data = { permalink: path };

const options = (all) =>
  Object.entries(all).map(([label, value]) => markup`<option value="${value}">${label}</option>`);

const greys = {
  Zinc: '',
  ...Object.fromEntries(
    ['Slate', 'Gray', 'Neutral', 'Stone'].map((name) => [name, JSON.stringify(colors[name.toLowerCase()])]),
  ),
};
const fonts = {
  'Sans-serif': 'Inter, system-ui, sans-serif',
  Rounded: "ui-rounded, 'Noto Sans', system-ui, sans-serif",
  Serif: "Georgia, 'Noto Serif', serif",
  Monospace: "ui-monospace, 'DejaVu Sans Mono', monospace",
};
const shadows = {
  Faint: '',
  None: '0 0 transparent',
  Soft: '0 2px 10px -2px #0000002e',
  Hard: '3px 3px light-dark(#000, #fff)',
};

const controls = markup`
  <form id="theme" class="stack">
    <div class="row" id="presets" role="group" aria-label="Starting points">
      ${['Indigo', 'Sharp', 'Soft', 'Loud'].map((name) => markup`<flux-button size="xs" value="${name}">${name}</flux-button>`)}
    </div>
    <div class="pair">
      <flux-color-picker name="accent" label="Accent" size="sm" value="#4f39f6"></flux-color-picker>
      <flux-color-picker name="onAccent" label="Text on it" size="sm" value="#ffffff"></flux-color-picker>
      <flux-color-picker name="darkAccent" label="Dark accent" size="sm" value="#a3b3ff"></flux-color-picker>
      <flux-color-picker name="onDarkAccent" label="Text on that" size="sm" value="#18181b"></flux-color-picker>
      <flux-select name="grey" label="Greys" size="sm">${options(greys)}</flux-select>
      <flux-select name="shadow" label="Shadow" size="sm">${options(shadows)}</flux-select>
    </div>
    <flux-select name="font" label="Font" size="sm">${options(fonts)}</flux-select>
    <flux-slider name="radius" label="Radius" min="0" max="1.25" step="0.125" value="0.5"></flux-slider>
    <flux-slider name="density" label="Density" min="0.8" max="1.2" step="0.05" value="1"></flux-slider>
    <div role="status"><flux-callout id="contrast"></flux-callout></div>
  </form>`;

export const render = () =>
  layout(
    { path, title: 'Themes', description, wide: true, script: 'theme-builder.js' },
    markup`<article>
      <h1>Themes</h1>
      <p class="lead">${description}</p>
      <div class="builder">
        ${controls}
        <div class="example"><div class="canvas framed screen"><iframe id="themed" title="A dashboard in your theme" src="screens/dashboard.html"></iframe></div></div>
      </div>
      <h2 id="the-css">The CSS</h2>
      <p>Put it on <code>:root</code>, or on any element to theme a part of a page. <a href="guides/theming.html">Theming</a> has every token.</p>
      <div class="code"><pre id="theme-css" tabindex="0"></pre><flux-copy-button for="theme-css" size="sm" variant="subtle" tooltip="Copy the CSS"></flux-copy-button></div>
    </article>`,
  );
