import { posix } from 'node:path';
import ts from 'typescript';
import { packageJson, read, root } from './files.js';
import { shortenNames } from './short-names.js';

const { options } = ts.convertCompilerOptionsFromJson(JSON.parse(read('tsconfig.json')).compilerOptions, root);

/** Applies the edits that `editsOf` gives for each node. */
function rewrite(source, fileName, editsOf) {
  const edits = [];
  const visit = (node) => {
    edits.push(...editsOf(node));
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(fileName, source, options.target, true));
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((code, { start, end, text }) => code.slice(0, start) + text + code.slice(end), source);
}

/**
 * A line break in an `html` template is layout of the source: nothing between tags, one space inside a tag.
 * An attribute's value of one word needs no quotes.
 */
function compactTemplate(node) {
  if (!ts.isTaggedTemplateExpression(node) || node.tag.getText() !== 'html') return [];
  const { head, templateSpans } = node.template;
  let inTag = false;
  return (head ? [head, ...templateSpans.map((span) => span.literal)] : [node.template]).map((part) => {
    const text = part.getText().replace(/[<>]|\s*\n\s*/g, (match) => {
      if (match !== '<' && match !== '>') return inTag ? ' ' : '';
      inTag = match === '<';
      return match;
    });
    return {
      start: part.getStart(),
      end: part.end,
      text: text.replace(/="([\w-]+)"(?=[ >])/g, '=$1').replace(/ >/g, '>'),
    };
  });
}

/** Turns all of a class's decorators into one static block. */
function compactDecorators(node) {
  if (!ts.isClassDeclaration(node)) return [];
  const onClass = ts.getDecorators(node) ?? [];
  const decorated = node.members.filter((member) => ts.isPropertyDeclaration(member) && ts.getDecorators(member));
  const pairs = decorated.map(
    (member) => `${member.name.getText()}: ${ts.getDecorators(member)[0].expression.getText()}`,
  );
  const calls = [
    ...(pairs.length ? [`decorate(this, { ${pairs.join(', ')} });`] : []),
    ...onClass.map(({ expression }) => `${expression.getText()}(this);`),
  ];
  if (!calls.length) return [];
  return [
    ...onClass.map((each) => ({ start: each.getStart(), end: each.end, text: '' })),
    ...decorated.map((each) => ({ start: each.pos, end: each.end, text: '' })),
    { start: node.end - 1, end: node.end - 1, text: `static { ${calls.join(' ')} }\n` },
  ];
}

export function compileTypeScript(source, fileName) {
  let prepared = rewrite(rewrite(source, fileName, compactTemplate), fileName, compactDecorators)
    .replace(/(from '[^']+\.css)'/g, "$1.js'")
    .replaceAll('FLUX_VERSION', JSON.stringify(packageJson.version));
  if (prepared.includes('{ decorate(this')) {
    prepared = `import { decorate } from './${posix.relative(posix.dirname(fileName), 'element/decorate.js')}';\n${prepared}`;
  }
  return shortenNames(ts.transpileModule(prepared, { compilerOptions: options, fileName }).outputText);
}
