import ts from 'typescript';
import { docComment, hasModifier, sourceProgram } from './program.js';

/** Our own hooks, and overrides that add nothing to what the parent class declares. */
function isInternal(member) {
  const source = ts.getOriginalNode(member);
  if (source.name.text === 'styles') return false;
  return hasModifier(source, 'Protected') || (hasModifier(source, 'Override') && !isDocumented(source));
}

/** A getter's comment also covers its setter. */
const isDocumented = ({ parent, name }) =>
  parent.members.some((each) => each.name?.getText() === name.getText() && docComment(each));

const withoutInternals = (context) => (file) => {
  const visit = (node) => {
    if (ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ImplementsKeyword) return undefined;
    if (ts.isClassElement(node) && node.name) return isInternal(node) ? undefined : node;
    return ts.visitEachChild(node, visit, context);
  };
  return visit(file);
};

/** Writes the `.d.ts` files, with only what users may rely on. */
export function emitDeclarations() {
  const transformers = { afterDeclarations: [withoutInternals] };
  const write = (path, text) => path.includes('/dist/cdn/') || ts.sys.writeFile(path, text);
  const { diagnostics } = sourceProgram().emit(undefined, write, undefined, true, transformers);
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}
