/* An ESLint rule that holds `src` to its layers. */
import { dirname, relative, resolve, sep } from 'node:path';
import { fromRoot } from './build/files.js';

/** From the bottom up. A folder imports only from those below it, and never from one on its own line. */
export const layers = [
  ['dom'],
  ['element'],
  ['a11y'],
  ['icons', 'i18n', 'theme'],
  ['overlay'],
  ['list'],
  ['forms'],
  ['loading'],
  ['patterns'],
  ['components'],
  // The files at the top of `src` are the package's entries.
  ['.'],
  ['adapters', 'cdn', 'page'],
];

function placeOf(file) {
  const [first, second] = relative(fromRoot('src'), file).split(sep);
  const folder = second ? first : '.';
  const isDivided = folder === 'components' || folder === 'adapters';
  return {
    folder,
    name: isDivided ? `${folder}/${second}` : folder,
    height: layers.findIndex((line) => line.includes(folder)),
  };
}

/** A family may build on another by registering it, or by using or extending its element classes. */
const usesElementsOnly = ({ source, specifiers = [] }) =>
  specifiers.length
    ? source.value.endsWith('/hooks.js') || specifiers.every(({ imported }) => /^Flux[A-Z]/.test(imported?.name))
    : source.value.endsWith('/index.js');

export const layersRule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = placeOf(context.filename);
    function check(node) {
      const path = node.source?.value;
      if (!path?.startsWith('.')) return;
      const to = placeOf(resolve(dirname(context.filename), path));
      if (to.name === from.name || to.height < from.height) return;
      if (to.folder === 'components' && from.folder === 'components' && usesElementsOnly(node)) return;
      context.report({
        node,
        message: `${from.name} may not import from ${to.name}. Move what they share to a lower folder.`,
      });
    }
    return {
      Program: (node) =>
        from.height < 0 && context.report({ node, message: `Give ${from.folder} a place in the layers.` }),
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': check,
    };
  },
};
