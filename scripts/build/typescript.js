/* Compiles one source file to one module, with a source map. No name is changed. */
import { posix } from 'node:path';
import ts from 'typescript';
import { packageJson, read, root } from './files.js';

const { factory } = ts;
const compilerOptions = {
  ...ts.convertCompilerOptionsFromJson(JSON.parse(read('tsconfig.json')).compilerOptions, root).options,
  sourceMap: true,
  inlineSources: true,
  noEmitHelpers: true,
};

/** A line break in an `html` template is layout of the source: nothing between tags, and one space inside a tag. */
function withoutLineBreaks(template) {
  let inTag = false;
  const compact = (text) =>
    text.replace(/[<>]|\s*\n\s*/g, (match) => {
      if (match !== '<' && match !== '>') return inTag ? ' ' : '';
      inTag = match === '<';
      return match;
    });
  const part = ({ kind, text }) => factory.createTemplateLiteralLikeNode(kind, compact(text));

  if (!ts.isTemplateExpression(template)) return factory.createNoSubstitutionTemplateLiteral(compact(template.text));
  return factory.updateTemplateExpression(
    template,
    part(template.head),
    template.templateSpans.map((span) => factory.updateTemplateSpan(span, span.expression, part(span.literal))),
  );
}

/** Fills in the version, points an import of styles at its module, and compacts templates. */
const prepare = (context) => (file) => {
  const visit = (original) => {
    const node = ts.visitEachChild(original, visit, context);
    if (ts.isIdentifier(node) && node.text === 'FLUX_VERSION') return factory.createStringLiteral(packageJson.version);
    if (ts.isStringLiteral(node) && /^\..*\.css$/.test(node.text))
      return factory.createStringLiteral(`${node.text}.js`);
    if (ts.isTaggedTemplateExpression(node) && node.tag.text === 'html') {
      return factory.updateTaggedTemplateExpression(node, node.tag, undefined, withoutLineBreaks(node.template));
    }
    return node;
  };
  return visit(file);
};

/** Gives the module's `code` and its source `map`. */
export function compileTypeScript(source, path) {
  const options = { compilerOptions, fileName: path, transformers: { before: [prepare] } };
  const { outputText, sourceMapText } = ts.transpileModule(source, options);
  let code = outputText.replace(/\/\/# sourceMappingURL=.*$/, '');
  // At the end, where it moves no line of the map. An import is hoisted wherever it stands.
  if (code.includes('__decorate([')) {
    code += `import { __decorate } from './${posix.relative(posix.dirname(path), 'element/decorate.js')}';\n`;
  }
  return { code, map: JSON.parse(sourceMapText) };
}
