import { packageJson, read } from '../../scripts/build/files.js';
import { families } from '../data/families.js';
import { figures } from '../data/guides.js';
import { highlight } from '../parts/code.js';
import { markup, raw } from '../parts/html.js';
import { layout } from '../parts/layout.js';

const path = 'index.html';

export const data = { permalink: path };

const firstForm = `<form action="/signup" method="post">
  <flux-input type="email" name="email" label="Email" icon="envelope" required></flux-input>
  <flux-date-picker name="start" label="First day" min="today"></flux-date-picker>
  <flux-button type="submit" variant="primary">Sign up</flux-button>
</form>`;

const reasons = [
  [
    'check-badge',
    'Native to forms',
    'Values, validation, reset and Back work as on an input. A form cannot tell our controls from its own.',
    'forms',
  ],
  [
    'paint-brush',
    'A class just works',
    'The tag is the box, so any class on it wins. Tailwind is welcome, and not needed.',
    'theming',
  ],
  [
    'arrow-path',
    'A server can morph it',
    'Livewire, htmx and Turbo may rewrite the page, and what the user typed or opened stays.',
    'livewire',
  ],
  [
    'clock',
    'Loading states built in',
    'A button shows its own request, and a form locks until the reply, with any stack or none.',
    'loading',
  ],
  [
    'cube',
    'In every framework',
    'One import in React, Vue, Svelte or Angular, with types, bindings and your router.',
    'frameworks',
  ],
  [
    'arrows-right-left',
    'Runs Flux applications',
    'Swap one Composer package, and a Laravel application works with no view edited.',
    'coming-from-flux',
  ],
];

const figure = ({ work, ours, theirs }) => markup`
  <div><dt>${work}</dt><dd><strong>${ours}</strong> <span>against ${theirs}</span></dd></div>`;

export const render = () =>
  layout(
    { path, description: packageJson.description, wide: true, script: 'home.js' },
    markup`
      <div class="hero">
        <div class="pitch">
          <flux-badge rounded size="sm">${families.length} families · MIT licence</flux-badge>
          <h1>Beautiful interfaces in plain HTML</h1>
          <p class="lead">Tags that post, validate and bind as native controls do, in any framework or none. This script is all the set-up.</p>
          <div class="code one-line">
            <pre id="script-tag" tabindex="0">&lt;script src="flux/flux.classic.js">&lt;/script></pre>
            <flux-copy-button for="script-tag" size="sm" variant="subtle" tooltip="Copy the script tag"></flux-copy-button>
          </div>
          <div class="row">
            <flux-button variant="primary" href="#start" icon:trailing="arrow-right">Get started</flux-button>
            <flux-button href="components/index.html">See the components</flux-button>
          </div>
        </div>
        <div class="showcase">${raw(read('site/parts/showcase.html'))}</div>
      </div>
      <dl class="figures">${figures.rows.slice(0, 4).map(figure)}</dl>
      <p class="footnote">Against ${figures.peers.replace('The', 'the')}. <a href="guides/performance.html">The method</a></p>

      <article>
        <h2 id="start">A form in a minute</h2>
        <ol>
          <li>Make a file <code>index.html</code>, and paste the script tag from above into it.</li>
          <li>Write the tags below it, and open the file.</li>
          <li>To serve the script yourself, or to use a bundler, <a href="guides/install.html">install the package</a>.</li>
        </ol>
        <div class="example side-by-side">
          <div class="code">${highlight(firstForm, 'html')}<flux-copy-button value="${firstForm}" size="sm" variant="subtle" tooltip="Copy the form"></flux-copy-button></div>
          <div class="canvas">${raw(firstForm)}</div>
        </div>

        <h2 id="why">Made for real pages</h2>
        <div class="tiles reasons">
          ${reasons.map(([icon, title, words, guide]) => markup`<a class="tile" href="guides/${guide}.html"><flux-icon name="${icon}"></flux-icon><strong>${title}</strong><span>${words}</span></a>`)}
        </div>
        <p class="footnote">Independent of Flux UI and its makers. This site is made of the same tags.</p>
      </article>`,
  );
