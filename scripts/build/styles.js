import { compile } from '@tailwindcss/node';
import { transform } from 'esbuild';
import { dirname } from 'node:path';
import postcss from 'postcss';
import valueParser from 'postcss-value-parser';
import { fromRoot } from './files.js';

/**
 * A shadow root ignores `@property`, on which Tailwind's `--tw-*` variables rely. Each one is replaced here by its
 * value in the same rule, or else its initial value. So utilities compose within a rule, and not across rules.
 */
function inlineTailwindVariables(sheet) {
  const initial = new Map();
  sheet.walkAtRules('property', (rule) => {
    rule.walkDecls('initial-value', ({ value }) => void initial.set(rule.params, value));
    rule.remove();
  });
  sheet.walkAtRules('layer', (rule) => void (rule.params === 'properties' && rule.remove()));

  const resolve = (text, rule) =>
    valueParser.stringify(valueParser(text).nodes, (node) => {
      const name = node.value === 'var' && node.nodes?.[0].value;
      if (!name || !name.startsWith('--tw-')) return undefined;
      const own = rule.nodes.findLast((sibling) => sibling.prop === name)?.value;
      return resolve(own ?? initial.get(name) ?? valueParser.stringify(node.nodes.slice(2)), rule);
    });

  sheet.walkDecls((declaration) => {
    declaration.value = resolve(declaration.value, declaration.parent).replaceAll('0 0 #0000, ', '');
  });
  sheet.walkDecls(/^--tw-/, (declaration) => void declaration.remove());
}

/** Selectors read attributes as the elements do: whatever the case and spaces, and with `"false"` as off. */
const loosen = (css) =>
  css
    .replace(/\[([\w\\:-]+)~?='([\w-]+)'\]/g, '[$1~="$2" i]')
    .replace(/:flag\(([\w\\:-]+)\)/g, '[$1]:where(:not([$1~="false" i]))');

/** `dense(2.5rem)` is a length that follows the theme's density. */
const applyDensity = (css) => css.replace(/\bdense\(([\d.]+rem)\)/g, 'calc($1 * var(--flux-density, 1))');

/** Tailwind pairs each `color-mix()` with a fallback for browsers older than any that we support. */
function dropColorFallbacks(sheet) {
  sheet.walkAtRules('supports', (rule) => {
    if (!rule.params.includes('color-mix(in lab')) return;
    if (rule.prev()?.prop && rule.prev().prop === rule.first.prop) rule.prev().remove();
    rule.replaceWith(rule.nodes);
  });
}

/** WebKit loses a logical shorthand with a variable when `revert-layer` rolls back to it, but keeps its longhands. */
function splitLogicalShorthands(sheet) {
  sheet.walkDecls(/^(margin|padding)-(inline|block)$/, (declaration) => {
    if (!declaration.value.includes('var(')) return;
    const [start, end = start] = postcss.list.space(declaration.value);
    declaration.cloneBefore({ prop: `${declaration.prop}-start`, value: start });
    declaration.assign({ prop: `${declaration.prop}-end`, value: end });
  });
}

/** Compiles a style file to the minified CSS that a shadow root adopts. */
export async function compileStyles(source, file) {
  const reference = `@reference ${JSON.stringify(fromRoot('src/theme/reference.css'))};`;
  const tailwind = await compile(`${reference}\n${applyDensity(loosen(source))}`, {
    base: dirname(file),
    onDependency() {},
  });
  const sheet = postcss.parse(tailwind.build([]));
  sheet.walkComments((comment) => void comment.remove());
  dropColorFallbacks(sheet);
  inlineTailwindVariables(sheet);
  splitLogicalShorthands(sheet);
  const { code } = await transform(sheet.toString(), { loader: 'css', minify: true, logLevel: 'error' });
  return code.trim();
}
