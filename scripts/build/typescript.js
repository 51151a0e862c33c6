import ts from 'typescript';
import { packageJson, read, root } from './files.js';

const { options } = ts.convertCompilerOptionsFromJson(JSON.parse(read('tsconfig.json')).compilerOptions, root);

/** A line break in an `html` template is layout of the source: nothing between tags, one space inside a tag. */
function compactTemplates(source, fileName) {
  const edits = [];
  const visit = (node) => {
    if (ts.isTaggedTemplateExpression(node) && node.tag.getText() === 'html') {
      const { head, templateSpans } = node.template;
      let inTag = false;
      for (const part of head ? [head, ...templateSpans.map((span) => span.literal)] : [node.template]) {
        const text = part.getText().replace(/[<>]|\s*\n\s*/g, (match) => {
          if (match !== '<' && match !== '>') return inTag ? ' ' : '';
          inTag = match === '<';
          return match;
        });
        edits.push({ start: part.getStart(), end: part.end, text });
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(fileName, source, options.target, true));
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((code, { start, end, text }) => code.slice(0, start) + text + code.slice(end), source);
}

export function compileTypeScript(source, fileName) {
  const prepared = compactTemplates(source, fileName)
    .replace(/(from '[^']+\.css)'/g, "$1.js'")
    .replaceAll('FLUX_VERSION', JSON.stringify(packageJson.version));
  return ts.transpileModule(prepared, { compilerOptions: options, fileName }).outputText;
}
