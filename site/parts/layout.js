/* What is around every page: the head, the header, the sidebar and the search. */
import { groups } from '../data/families.js';
import { guides } from '../data/guides.js';
import { markup } from './html.js';

const name = 'Flux Elements';

export const sections = [
  { title: 'Guides', path: guides[0].path, icon: 'book-open' },
  { title: 'Components', path: 'components/index.html', icon: 'squares-2x2' },
  { title: 'Screens', path: 'screens/index.html', icon: 'window' },
  { title: 'Themes', path: 'themes.html', icon: 'swatch' },
  { title: 'Icons', path: 'icons.html', icon: 'face-smile' },
];

/** The way from a page back to the site's folder. */
export const rootOf = (path) => '../'.repeat(path.split('/').length - 1) || './';

const icon = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="#18181b"/><path d="m13 10-6 6 6 6m6-12 6 6-6 6" fill="none" stroke="#fff" stroke-width="2.5" stroke-linecap="round" stroke-linejoin="round"/></svg>',
)}`;

export const head = (path, title) => markup`
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title ? `${title} · ${name}` : name}</title>
  <link rel="icon" href="${icon}">
  <script src="${rootOf(path)}flux/flux.classic.js"></script>`;

function sidebar(here) {
  const root = rootOf(here);
  const item = ({ title, path }) =>
    markup`<flux-sidebar-item href="${root + path}" current="${String(path === here)}">${title}</flux-sidebar-item>`;
  const group = (heading, items) =>
    markup`<flux-sidebar-group heading="${heading}">${items.map(item)}</flux-sidebar-group>`;
  return markup`
    <flux-sidebar sticky collapsible="mobile">
      <flux-sidebar-nav aria-label="All pages">
        <div class="narrow-only">${group('Explore', sections.slice(1))}</div>
        ${group('Guides', guides)}
        ${groups.map((each) => group(each.name, each.families))}
      </flux-sidebar-nav>
    </flux-sidebar>`;
}

function header(here) {
  const root = rootOf(here);
  const isCurrent = (path) => path.split('/')[0] === here.split('/')[0];
  return markup`
    <flux-header sticky>
      <a class="skip" href="#content">Skip to the content</a>
      <flux-sidebar-toggle class="narrow-only" inset="left"></flux-sidebar-toggle>
      <flux-brand href="${root}index.html" name="${name}" logo="${icon}"></flux-brand>
      <flux-navbar class="wide-only" aria-label="Sections">
        ${sections.map(({ title, path }) => markup`<flux-navbar-item href="${root + path}" current="${String(isCurrent(path))}">${title}</flux-navbar-item>`)}
      </flux-navbar>
      <flux-spacer></flux-spacer>
      <flux-modal-trigger name="site-search" shortcut="cmd.k">
        <flux-button class="search wide-only" size="sm" icon="magnifying-glass" kbd="⌘K" align="start">Search</flux-button>
        <flux-button class="narrow-only" size="sm" variant="subtle" icon="magnifying-glass" aria-label="Search"></flux-button>
      </flux-modal-trigger>
      <flux-button id="appearance" size="sm" variant="subtle" icon="moon" tooltip="Light or dark" inset="right"></flux-button>
    </flux-header>`;
}

const search = markup`
  <flux-modal name="site-search" variant="bare" aria-label="Search" class="palette">
    <flux-command filter="false" id="site-search">
      <flux-command-input placeholder="Search components, attributes and guides" closable></flux-command-input>
      <flux-command-items></flux-command-items>
    </flux-command>
  </flux-modal>`;

/** A whole page. A `wide` one has no sidebar on a large screen, and `script` names a module of `assets`. */
export function layout({ path, title, description, wide, script, extraHead }, content) {
  const root = rootOf(path);
  return String(markup`<!doctype html>
<html lang="en" data-appearance="system">
<head>
  ${head(path, title)}
  <meta name="description" content="${description}">
  ${['frame', 'article', 'examples', 'pages'].map((sheet) => markup`<link rel="stylesheet" href="${root}assets/${sheet}.css">`)}
  <script type="module" src="${root}assets/site.js"></script>
  ${script && markup`<script type="module" src="${root}assets/${script}"></script>`}
  ${extraHead}
</head>
<body class="${wide ? 'wide' : 'docs'}">
  ${header(path)}
  ${sidebar(path)}
  <flux-main id="content">${content}</flux-main>
  ${search}
</body>
</html>`);
}

/** A page to read, with a list of its headings beside it. */
export function article(content) {
  const headings = [...String(content).matchAll(/<h2 id="([^"]+)"[^>]*>(.*?)<\/h2>/gs)];
  const words = (html) => html.replace(/<[^>]+>|&lt;|&gt;/g, '').replaceAll('&quot;', '"');
  return markup`
    <div class="reading">
      <article>${content}</article>
      ${
        headings.length > 1 &&
        markup`<nav class="contents" aria-label="On this page">
          <p>On this page</p>
          ${headings.map(([, id, html]) => markup`<a href="#${id}">${words(html)}</a>`)}
        </nav>`
      }
    </div>`;
}
