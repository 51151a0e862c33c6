import ts from 'typescript';
import { read, root } from '../build/files.js';

let program;

/** The source as the TypeScript compiler sees it. */
export function sourceProgram() {
  if (!program) {
    const { fileNames, options } = ts.parseJsonConfigFileContent(JSON.parse(read('tsconfig.json')), ts.sys, root);
    program = ts.createProgram(fileNames, { ...options, emitDeclarationOnly: true, stripInternal: true });
  }
  return program;
}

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
