/* The stylesheets that a page may link or import. */
import { pathToFileURL } from 'node:url';
import { transform } from 'esbuild';
import postcss from 'postcss';
import { families } from './families.js';
import { fromRoot, list, read, write } from './files.js';
import { compileStyles } from './styles.js';

const scheme = () => `@layer base {\n${read('src/page/scheme.css')}}\n`;

/** The rules of a shadow root's sheet that style the host and its children, to be nested in a rule for the tags. */
function hostRules(css) {
  const sheet = postcss.parse(css);
  sheet.walkAtRules((rule) => void ((rule.name !== 'media' || rule.params.includes('forced-colors')) && rule.remove()));
  sheet.walkRules((rule) => {
    const selectors = rule.selectors.flatMap((selector) => {
      const [matched, host = '', slotted] = selector.match(/^(?::host(?:\((.+?)\))?)? ?(?:::slotted\((.+)\))?$/) ?? [];
      // An element that is not defined has no state, and nothing in it takes the focus.
      if (!matched || /\) |:state|:hover|:focus|:enabled/.test(host)) return [];
      // The minifier would move a bare `&` past the media queries that follow it.
      return `&:is(${host || '*'})${slotted ? `>:where(${slotted})` : ''}`;
    });
    if (selectors.length) rule.selectors = selectors;
    else rule.remove();
  });
  return sheet.toString();
}

/** Each sheet, with the tags that use it, after all the sheets that come before it in any of them. */
function sheetsInOrder(lists) {
  const [seen, ordered] = [new Set(), []];
  const add = (sheet) => {
    if (seen.has(sheet)) return;
    seen.add(sheet);
    const users = lists.filter(({ sheets }) => sheets.includes(sheet));
    for (const { sheets } of users) sheets.slice(0, sheets.indexOf(sheet)).forEach(add);
    ordered.push({ css: sheet.cssText, tags: users.map(({ tag }) => tag) });
  };
  lists.flatMap(({ sheets }) => sheets).forEach(add);
  return ordered;
}

/** Gives each tag its own box before it is defined. A family's `preload.css` adds room for what its shadow root draws. */
async function preload() {
  const classes = await import(pathToFileURL(fromRoot('dist/classes.js')));
  const { $pageStyles, $stylesByAttribute } = await import(pathToFileURL(fromRoot('dist/element/hooks.js')));
  const elements = families()
    .flatMap((family) => family.elements)
    .map(({ tag, className }) => {
      const element = classes[className];
      const sheets = [Object.values(element[$stylesByAttribute] ?? {}), element.styles ?? []].flat(Infinity);
      return { tag, element, sheets };
    });
  const ownRules = list('src/components', /^[^/]+\/preload\.css$/).map((path) => read(`src/components/${path}`));
  const undefinedTags = (tags, css) => `:is(${tags}):not(:defined){${css}}`;

  const boxes = [
    ':where(:root){font-family:var(--flux-font,system-ui,sans-serif)}',
    undefinedTags(
      elements.map(({ tag }) => tag),
      'box-sizing:border-box;&[hidden]{display:none!important}',
    ),
    ...sheetsInOrder(elements).map(({ css, tags }) => undefinedTags(tags, hostRules(css))),
    await compileStyles(
      [read('src/page/preload-shapes.css'), ...ownRules].join(''),
      fromRoot('src/page/preload-shapes.css'),
    ),
  ];
  const pageRules = new Set(elements.map(({ element }) => element[$pageStyles]?.cssText ?? ''));
  const css = `@layer base{${boxes.join('')}}${[...pageRules].join('')}`;
  return (await transform(css + scheme(), { loader: 'css', minify: true, logLevel: 'error' })).code;
}

export async function buildPageStyles() {
  write('dist/tailwind.css', `${read('src/page/tailwind.css')}\n${scheme()}`);
  write('dist/preload.css', await preload());
}
