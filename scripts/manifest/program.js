import ts from 'typescript';
import { read, root } from '../build/files.js';

const config = ts.parseJsonConfigFileContent(JSON.parse(read('tsconfig.json')), ts.sys, root);

let program;

/** The source as the TypeScript compiler sees it. */
export const sourceProgram = () =>
  (program ??= ts.createProgram(config.fileNames, { ...config.options, declaration: true }));

/** The class inside a mixin, if the node is one. `src/element/mixin.ts` has the form. */
export const mixinClassIn = (node) =>
  ts.isFunctionDeclaration(node) && node.parameters[0]?.name.text === 'Base'
    ? node.body.statements.find(ts.isClassDeclaration)
    : undefined;

export const hasModifier = (node, name) => !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags[name]);

/** A node's own doc comment, as its `text` and its `tags`. With none, `undefined`. */
export function docComment(node) {
  const comment = node.jsDoc?.at(-1)?.getText();
  if (!comment) return undefined;
  const [text, ...tags] = comment
    .slice(3, -2)
    .replace(/^\s*\* ?/gm, '')
    .split(/(?:^|\n)\s*@(?=[a-z])/);
  const unwrap = (words) => words.trim().replace(/(?<!\n)\n(?!\n)\s*/g, ' ');
  return { text: unwrap(text), tags: tags.map(unwrap) };
}
